package dev.quoin.itests.browser;

import static org.assertj.core.api.Assertions.assertThat;

import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class BoardIT extends InBrowser {
    @BeforeEach
    void clear() {
        server.delete("/api/drops?all=true").expect(204);
    }

    @Test
    void pastingAndDroppingMakeCardsInEveryTab() {
        BrowserContext context = newBrowser();
        Page other = visit(context, "/drops", server.token);
        Page page = visit(context, "/drops", server.token);
        paste(page, "Buy **oat** milk");
        expectCards(page, "Buy oat milk");
        paste(page, "https://example.com/recipes");
        expectCards(page, "https://example.com/recipes", "Buy oat milk");
        page.dispatchEvent("main", "drop", Map.of("dataTransfer", page.evaluateHandle("""
                async () => {
                  const canvas = new OffscreenCanvas(40, 30);
                  canvas.getContext('2d').fillRect(0, 0, 40, 30);
                  const transfer = new DataTransfer();
                  transfer.items.add(new File([await canvas.convertToBlob()], 'night.png', {type: 'image/png'}));
                  transfer.items.add(new File(['%PDF'], 'plan.pdf', {type: 'application/pdf'}));
                  return transfer;
                }""")));

        expectCards(other, "plan.pdf", "night.png", "https://example.com/recipes", "Buy oat milk");
        expect(page, () -> page.evaluate("document.querySelector('.card img')?.naturalWidth === 40"), true);
        assertThat(other.locator("[data-drop-type=text] strong").textContent()).isEqualTo("oat");
        assertAccessible(page);
    }

    @Test
    void coloursTagsFiltersDuplicatesAndTheTrash() {
        note("plain");
        note("special");
        Page page = visit("/drops");
        act(page, "special", "Colour", "Green");
        page.locator(".card[data-color=green]").waitFor();
        act(page, "special", "Tags", "New tag");
        page.getByLabel("Label").fill("trip");
        click(page, "Save");
        page.locator(".chips").getByText("trip").waitFor();
        act(page, "special", "Duplicate");
        expectCards(page, "special", "special", "plain");
        assertAccessible(page);

        filter(page, "Tag", "trip");
        expectCards(page, "special", "special");
        filter(page, "Colour", "Red");
        expectCards(page);
        filter(page, "Colour", "All colours");
        filter(page, "Tag", "All tags");

        act(page, "plain", "Move to trash");
        expectCards(page, "special", "special");
        click(page, "Trash");
        expectCards(page, "plain");
        act(page, "plain", "Restore");
        expectCards(page);
        click(page, "Back to drops");
        expectCards(page, "special", "special", "plain");
    }

    @Test
    void aNoteIsWrittenInTheEditor() {
        Page board = visit("/drops");
        Page page = visit("/drops");
        click(page, "New note");
        page.locator(".block").click();
        page.keyboard().type("Call the plumber");
        expectCards(board, "Call the plumber");
    }

    @Test
    void aCardIsPlainTextWhileItsTypeIsAway() {
        server.post("/api/drops/insert", "{\"data\": {\"text/plain\": \"https://example.com\"}}")
                .expect(201);
        Page page = visit("/drops");
        server.post("/api/bundles/drop-bookmark/stop", "").expect(200);
        expect(page, () -> page.locator(".card-content").innerHTML(), "<p>https://example.com</p>");
        server.post("/api/bundles/drop-bookmark/start", "").expect(200);
        expect(page, () -> page.locator(".drop-bookmark strong").allTextContents(), List.of("example.com"));
    }

    @Test
    void searchJumpsToTheBlockOrTheCard() {
        String document = server.create("markdown", "# Menu\n\n" + "filler\n\n".repeat(80) + "Crème brûlée");
        note("a flamingo");
        IntStream.range(0, 50).forEach(i -> note("newer " + i));
        Page page = visit("/drops");
        Locator search = page.getByRole(AriaRole.COMBOBOX, new Page.GetByRoleOptions().setName("Search"));

        search.fill("\"creme (brul");
        expect(page, () -> page.locator(".search mark").allTextContents(), List.of("Crème", "brûlée"));
        assertAccessible(page);
        press(page, "Enter");
        page.waitForURL("**" + document.replace("/api", "") + "#block=" + server.blockId(document, 81));
        expect(
                page,
                () -> page.evaluate(
                        "[...document.querySelectorAll('.block')].at(-1)?.getBoundingClientRect().top < innerHeight"),
                true);

        search.fill("flaming");
        choose(page, "flamingo");
        expect(page, () -> page.locator(".card:focus p").allTextContents(), List.of("a flamingo"));
        search.fill("nothinglikethis");
        page.getByText("Nothing matches.").waitFor();
    }

    @Test
    void aViewerOnlyLooks() {
        note("- [x] read me");
        Page page = visit(
                newBrowser(),
                "/drops",
                server.post("/api/tokens", "{\"role\": \"viewer\"}").string("token"));
        expectCards(page, "read me");
        assertThat(page.locator(".card input").isChecked()).isTrue();
        assertAccessible(page);
        assertThat(page.locator("main button:visible").allTextContents()).containsExactly("Trash");
    }

    private void note(String markdown) {
        server.post("/api/drops", "{\"type\": \"text\", \"markdown\": \"" + markdown + "\"}")
                .expect(201);
    }

    private static void paste(Page page, String text) {
        page.evaluate("text => navigator.clipboard.writeText(text)", text);
        press(page, "Control+v");
    }

    private static void act(Page page, String card, String... choices) {
        click(page, "Actions for " + card);
        for (String choice : choices) {
            page.locator("#menu").getByText(choice).click();
        }
    }

    private static void filter(Page page, String name, String label) {
        page.locator(".filters")
                .getByLabel(name, new Locator.GetByLabelOptions().setExact(true))
                .selectOption(label);
    }

    private static void expectCards(Page page, String... names) {
        expect(
                page,
                () -> page.locator(".card").evaluateAll("cards => cards.map(card => card.ariaLabel)"),
                List.of(names));
    }
}
