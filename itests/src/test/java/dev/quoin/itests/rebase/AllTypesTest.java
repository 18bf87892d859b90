package dev.quoin.itests.rebase;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;

import dev.quoin.api.QuoinException;
import dev.quoin.api.model.Block;
import dev.quoin.api.model.Document;
import dev.quoin.api.model.ElementEntry;
import dev.quoin.api.model.Inlines;
import dev.quoin.api.model.Props;
import dev.quoin.api.plugin.PluginSpec;
import dev.quoin.api.registry.Registered;
import dev.quoin.itests.support.Shipped;
import dev.quoin.itests.support.Soundness;
import dev.quoin.testkit.TestHost;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Stale keys and commands in blocks of every shipped type leave a sound document that holds what was just typed. */
class AllTypesTest {
    private static final int RUNS = Integer.getInteger("quoin.runs", 100);
    private static final int STEPS = 40;
    private static final List<String> TYPED =
            List.of("a ", "😀", "\n", "# ", "- ", "---", "**x**", "[l](/u)", "$$z$$", "```", "|| ");
    private static final List<String> KEYS = List.of(
            "Enter",
            "Backspace",
            "Delete",
            "Tab",
            "Shift+Tab",
            "Ctrl+B",
            "Ctrl+Enter",
            "Ctrl+X",
            "Ctrl+V",
            "Ctrl+Z",
            "Ctrl+Y");
    private static final List<String> COMMANDS = List.of(
            "deleteBlock",
            "duplicateBlock",
            "mergeBlock",
            "Table.insertTableRow",
            "Table.deleteTableColumn",
            "Tabs.addTabItem",
            "Tabs.deleteTabItem",
            "CodeGroup.deleteTabItem",
            "Accordion.addAccordionItem",
            "Carousel.deleteCarousel",
            "Carousel.moveUp",
            "Link.deleteLink",
            "Mention.insertMention");

    private final TestHost host = Shipped.host();
    private final Document showcase = Shipped.showcase(host);
    private final List<String> types = host.registry().snapshot().plugins().stream()
            .map(Registered::spec)
            .filter(spec -> !spec.isInline())
            .map(PluginSpec::type)
            .toList();
    private final List<String> bundles = Shipped.bundles().stream()
            .filter(bundle -> bundle.matches("plugins/(?!paragraph|drop-).*"))
            .toList();
    private final Set<String> away = new TreeSet<>();
    private Random random;

    @AfterEach
    void close() {
        host.close();
    }

    @Test
    void theDocumentStaysSound() {
        for (int seed = 0; seed < RUNS; seed++) {
            random = new Random(seed * 0x9E3779B97F4A7C15L);
            try (var server = new Server(
                    host,
                    Document.of(showcase.blocks().stream()
                            .filter(block -> random.nextInt(8) == 0)
                            .toList()))) {
                for (int step = 0; step < STEPS; step++) {
                    int number = step;
                    assertThatCode(() -> step(server, (char) ('一' + number)))
                            .as("seed %d, step %d", seed, step)
                            .doesNotThrowAnyException();
                }
            }
            away.forEach(host::start);
            away.clear();
        }
        bundles.forEach(bundle -> assertThat(host.problems(bundle)).isEmpty());
    }

    private void step(Server server, char letter) {
        if (random.nextInt(12) == 0) {
            String bundle = away.isEmpty() || random.nextBoolean()
                    ? pick(bundles)
                    : away.iterator().next();
            if (away.remove(bundle)) {
                host.start(bundle);
            } else {
                away.add(bundle);
                host.uninstall(bundle);
            }
        }
        int base = Math.max(Math.min(2, server.revision()), server.revision() - random.nextInt(5));
        List<Props> batch = new ArrayList<>(commands(server.at(base)));
        batch.add(Props.of("name", "typeText", "text", String.valueOf(letter)));
        boolean types = random.nextBoolean()
                && batch.stream().noneMatch(command -> command.toString().matches(".*Ctrl\\+[ZY].*"));
        Document before = server.document();
        try {
            server.pause();
            server.send(pick(List.of("A", "B")), base, types ? batch : batch.subList(0, batch.size() - 1));
            assertThat(!types || server.document().toString().indexOf(letter) >= 0)
                    .as("the letter typed last in %s", batch)
                    .isTrue();
        } catch (QuoinException refusal) {
            assertThat(refusal.getMessage()).as("%s", batch).matches("(?s)command \\d.*|.*someone else has.*");
            assertThat(server.document()).isSameAs(before);
        }
        Soundness.check(host, server.document());
    }

    private List<Props> commands(Document seen) {
        Block block = pick(seen.blocks());
        Props on = Props.of("blockId", block.id());
        Props anchor = point(block);
        Props select = Props.of(
                "name",
                "setSelection",
                "anchor",
                anchor,
                "focus",
                random.nextInt(3) > 0 ? anchor : point(pick(seen.blocks())));
        Props command = switch (random.nextInt(10)) {
            case 0, 1 -> Props.of("name", "typeText", "text", pick(TYPED));
            case 2, 3, 4 -> Props.of("name", "pressKey", "keys", pick(KEYS));
            case 5 -> on.with("name", "toggleBlock").with("type", pick(types));
            case 6 -> on.with("name", pick(COMMANDS));
            case 7 -> on.with("name", "insertElement").with("type", pick(List.of("callout", "image", "math-inline")));
            case 8 ->
                on.with("name", "deleteElement")
                        .with("path", pick(block.entries()).path().indexes());
            default -> Props.of("name", pick(List.of("undo", "undo", "redo")));
        };
        return List.of(select, command);
    }

    private Props point(Block block) {
        ElementEntry line = pick(block.entries().stream()
                .filter(entry -> entry.element().holdsText() && !entry.element().isInline())
                .toList());
        return Props.of(
                "blockId",
                block.id(),
                "path",
                line.path().indexes(),
                "offset",
                random.nextInt(Inlines.length(line.element().children()) + 1));
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
