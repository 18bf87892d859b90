package dev.quoin.itests.browser;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Page;
import dev.quoin.itests.host.Thorough;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Plays the same random keys, clicks, drags and compositions on each kind of line, and compares what is stored. */
@Thorough
class AnyLineIT extends InBrowser {
    private static final int ACTS = 60;

    static IntStream seeds() {
        int first = Integer.getInteger("quoin.firstSeed", 1);
        return IntStream.range(first, first + Integer.getInteger("quoin.browserSeeds", 6));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theLinesSpeedNeverChangesTheResult(int seed) throws IOException {
        var script = new RandomActs(new Random(seed));
        List<Act> acts = new ArrayList<>();
        String quick = play(Line.QUICK, person -> {
            while (acts.size() < ACTS) {
                Act act = script.next(text(person.page));
                acts.add(act);
                perform(act, acts.size() - 1, person);
                assertThatCode(() -> Line.QUICK.betweenActs(person.page))
                        .as("seed %d, after %s", seed, acts)
                        .doesNotThrowAnyException();
            }
        });
        for (Line line : List.of(Line.SLOW, Line.OFFLINE)) {
            String stored = play(line, person -> {
                for (int i = 0; i < acts.size(); i++) {
                    Act act = acts.get(i);
                    // Nobody can point at what a key has yet to bring into view, so they wait for it.
                    if (!act.targets().stream().allMatch(letter -> RandomActs.isOnce(letter, text(person.page)))) {
                        line.end(person.page);
                        line.begin(person.page);
                    }
                    perform(act, i, person);
                }
            });
            assertThat(stored).as("seed %d, %s, after %s", seed, line, acts).isEqualTo(quick);
        }
    }

    /** The page's clock goes by the acts, since time ends undo steps and makes double clicks. */
    private static void perform(Act act, int index, Person person) {
        person.page.clock().setFixedTime(index * 700L);
        act.perform().accept(person);
    }

    /** Returns the stored document without its ids, having checked that the page shows its text. */
    private String play(Line line, Consumer<Person> acts) throws IOException {
        String document = server.create("markdown", RandomActs.START);
        BrowserContext browser = newBrowser();
        browser.clock().setFixedTime(0);
        Page page = visit(browser, document, server.token);
        page.setViewportSize(700, 2400);
        page.addStyleTag(
                new Page.AddStyleTagOptions().setContent(".floating, .menu, .overlay { pointer-events: none }"));
        page.evaluate("navigator.clipboard.writeText('')");
        line.begin(page);
        acts.accept(new Person(page));
        line.end(page);

        List<JsonNode> blocks = new ArrayList<>();
        new ObjectMapper().readTree(server.get(document).text()).forEach(blocks::add);
        blocks.sort(Comparator.comparingInt(block -> block.at("/meta/order").asInt()));
        assertThat(lines(page))
                .as("the page on the line %s", line)
                .isEqualTo(blocks.stream()
                        .map(block -> String.join("", block.findValuesAsText("text")))
                        .toList());
        browser.close();
        blocks.forEach(block -> block.findParents("id").forEach(AnyLineIT::dropIds));
        return String.join("\n", blocks.stream().map(JsonNode::toString).toList());
    }

    private static void dropIds(JsonNode node) {
        if (node instanceof ObjectNode object) {
            object.remove("id");
        }
        node.forEach(AnyLineIT::dropIds);
    }

    private static String text(Page page) {
        return page.locator(".ProseMirror").textContent();
    }
}
