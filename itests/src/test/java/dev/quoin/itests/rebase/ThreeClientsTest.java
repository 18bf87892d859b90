package dev.quoin.itests.rebase;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quoin.api.QuoinException;
import dev.quoin.api.editor.Editor;
import dev.quoin.api.model.Document;
import dev.quoin.api.model.Operation;
import dev.quoin.api.model.Props;
import dev.quoin.core.shared.json.BlockData;
import dev.quoin.core.shared.json.Json;
import dev.quoin.itests.support.Shipped;
import dev.quoin.testkit.TestHost;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Three clients send stale batches, undo and redo, while bundles come and go. {@code -Dquoin.seeds} says how often. */
class ThreeClientsTest {
    private static final int FIRST_SEED = Integer.getInteger("quoin.firstSeed", 0);
    private static final int SEEDS = Integer.getInteger("quoin.seeds", 200);
    private static final int STEPS = 30;
    private static final List<String> BUNDLES =
            List.of("plugins/table", "plugins/tabs", "plugins/steps", "plugins/link", "plugins/callout");

    private final TestHost host = Shipped.host();

    /** A client's copy is under the bundles that its revision had. */
    private final Map<Set<String>, TestHost> hostsOfCopies = new HashMap<>();

    private int sent;
    private int refused;

    @AfterEach
    void close() {
        host.close();
        hostsOfCopies.values().forEach(TestHost::close);
    }

    @Test
    void noLetterIsLostDoubledReorderedOrInTheWrongCell() {
        List<String> failures = new ArrayList<>();
        Set<String> sentNames = new HashSet<>();
        for (int seed = FIRST_SEED; seed < FIRST_SEED + SEEDS; seed++) {

            var run = new Run(seed);
            boolean passes = run.passes();
            sentNames.addAll(run.author.sentNames);
            if (!passes) {
                failures.add("seed " + seed + ": " + run.oracle.faults + "\n" + String.join("\n", run.story));
            }
        }

        assertThat(failures.stream()
                        .sorted(Comparator.comparingInt(String::length))
                        .limit(3))
                .as("the shortest of %d failures", failures.size())
                .isEmpty();
        for (String type : List.of("Table", "Tabs", "Steps")) {
            assertThat(sentNames)
                    .containsAll(
                            host.registry().snapshot().plugin(type).orElseThrow().spec().commands().keySet().stream()
                                    .filter(name -> !name.matches("insertTable|buildTableElements"))
                                    .map(name -> type + "." + name)
                                    .toList());
        }
        assertThat(refused).as("batches refused, of %d", sent).isLessThan(sent / 10);
    }

    private final class Run {
        final Oracle oracle;
        final List<String> story = new ArrayList<>();
        private final Random random;
        final Author author;
        private final boolean uninstalls;
        private final Server server;
        private final Set<String> away = new HashSet<>();
        private final NavigableMap<Integer, Set<String>> awaySince = new TreeMap<>(Map.of(1, Set.of()));

        Run(int seed) {
            boolean moves = seed % 3 > 0;
            boolean reshapes = seed % 3 == 2;
            random = new Random(seed * 0x9E3779B97F4A7C15L);
            uninstalls = seed % 2 == 1;
            author = new Author(random, moves, reshapes);
            oracle = new Oracle(!moves, !reshapes);
            server = new Server(host, firstDocument());
        }

        private Document firstDocument() {
            List<String> parts = List.of("_ _ [_](/u)", "_ _", "|_|_|\n|-|-|\n|_|_|\n|_||", "_");
            String markdown = parts.stream()
                    .filter(part -> random.nextInt(4) > 0)
                    .collect(Collectors.joining("\n\n", "_\n\n", ""));
            try (Editor editor =
                    host.open(Pattern.compile("_").matcher(markdown).replaceAll(blank -> author.letters(2)))) {
                Stream.of("Tabs", "Steps")
                        .filter(type -> random.nextInt(3) == 0)
                        .forEach(editor::insertBlock);
                return editor.getEditorValue();
            }
        }

        boolean passes() {
            oracle.look(page(server.document()));
            story.add("1: " + page(server.document()));
            try (server) {
                for (int step = 0; step < STEPS && oracle.faults.isEmpty(); step++) {
                    step(String.valueOf((char) ('A' + random.nextInt(3))));
                }
            } catch (RuntimeException e) {
                oracle.faults.add(
                        e + " at " + Arrays.stream(e.getStackTrace()).limit(8).toList());
            } finally {
                away.forEach(host::start);
            }
            BUNDLES.forEach(bundle -> oracle.faults.addAll(host.problems(bundle)));
            return oracle.faults.isEmpty();
        }

        private void step(String client) {
            int revision = server.revision();
            int base = Math.max(1, revision - random.nextInt(6));
            Page before = page(server.document());
            server.pause();
            int choice = random.nextInt(10);
            if (choice == 0 && uninstalls) {
                switchBundle();
                oracle.unchanged(before, page(server.document()));
            } else if (choice < 4) {
                takeBack(client, base, choice == 3 ? "redo" : "undo", before);
            } else {
                edit(client, base, before);
            }
            if (server.revision() > revision) {
                story.add(server.revision() + ": " + page(server.document()));

                checkOperations();
            }
        }

        private void switchBundle() {
            String bundle = away.isEmpty() || random.nextBoolean()
                    ? BUNDLES.get(random.nextInt(BUNDLES.size()))
                    : Collections.min(away);
            story.add((away.contains(bundle) ? "install " : "uninstall ") + bundle);
            if (away.remove(bundle)) {
                host.start(bundle);
            } else {
                away.add(bundle);
                host.uninstall(bundle);
            }
            awaySince.put(server.revision(), Set.copyOf(away));
        }

        private void takeBack(String client, int base, String which, Page before) {
            story.add(client + " " + which);
            send(client, base, List.of(Props.of("name", which))).ifPresent(results -> {
                int steps = results.equals(List.of(true))
                        ? Integer.parseInt(server.lastNotes().replaceAll("(?s).*\"popped\": ?(\\d+).*", "$1"))
                        : 0;
                oracle.takeBack(client, which, steps, before, page(server.document()));
            });
        }

        private void edit(String client, int base, Page before) {
            TestHost ownHost =
                    hostsOfCopies.computeIfAbsent(awaySince.floorEntry(base).getValue(), bundles -> {
                        TestHost made = Shipped.host();
                        bundles.forEach(made::uninstall);
                        return made;
                    });
            try (Editor copy = ownHost.open(server.at(base))) {
                Page seen = page(copy.getEditorValue());
                List<Props> batch = author.batch(copy);
                Page mine = page(copy.getEditorValue());
                story.add(client + " at " + base + " sends " + batch + "\n   and sees " + mine);
                int revision = server.revision();
                send(client, base, batch)
                        .ifPresent(results -> oracle.edit(
                                client,
                                seen,
                                mine,
                                before,
                                page(server.document()),
                                server.revision() > revision
                                        && server.lastNotes().contains("EDIT")));
            }
        }

        /** A batch may be refused only for a bundle that is away. */
        private Optional<List<Object>> send(String client, int base, List<Props> batch) {
            Document before = server.document();
            sent++;
            try {
                return Optional.of(server.send(client, base, batch));
            } catch (QuoinException e) {
                refused++;
                story.add("refused: " + e.getMessage());
                if (away.isEmpty()
                        || !e.getMessage().matches(".*(no plugin|is away|cannot hold|can hold).*")
                        || server.document() != before) {
                    throw e;
                }
                return Optional.empty();
            }
        }

        private void checkOperations() {
            List<Operation> operations = server.lastOperations();
            Document before = server.at(server.revision() - 1);
            Document undone = server.document();
            for (int i = operations.size() - 1; i >= 0; i--) {
                undone = undone.apply(operations.get(i).inverse());
            }
            if (!before.apply(operations).equals(server.document()) || !undone.equals(before)) {
                oracle.faults.add("the operations do not lead there and back");
            }
        }
    }

    /** The document as it is, not as this host would adopt it. */
    private static Page page(Document document) {
        return new Page(Json.write(
                document.blocks().stream().map(block -> BlockData.of(block, -1)).toList()));
    }
}
