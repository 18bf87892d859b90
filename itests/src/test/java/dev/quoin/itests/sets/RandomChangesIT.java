package dev.quoin.itests.sets;

import static dev.quoin.itests.host.Libraries.library;
import static dev.quoin.itests.host.Libraries.range;
import static org.assertj.core.api.Assertions.assertThat;

import dev.quoin.api.model.Props;
import dev.quoin.core.shared.json.Json;
import dev.quoin.itests.host.Probes;
import dev.quoin.itests.host.Server;
import dev.quoin.itests.host.TestJar;
import dev.quoin.itests.host.Thorough;
import dev.quoin.itests.host.Writers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Changes a graph of bundles at random while two clients type. The library {@code upper} needs {@code base}; the service
 * {@code rates} and the plugin {@code left} need {@code upper}; {@code probe} needs the service, and {@code right} needs
 * {@code base} and can use {@code upper}.
 */
@Thorough
class RandomChangesIT {
    private static final int CHANGES = Integer.getInteger("quoin.changes", 120);
    private static final long SEED = Long.getLong("quoin.seed", 15);
    private static final String PREFIX = "com.example.";
    private static final List<String> BUNDLES = List.of("base", "upper", "rates", "probe", "left", "right");
    private static final List<String> TYPES = List.of("Probe", "Priced", "Left", "Spare", "Right");
    private static final Map<String, List<String>> TYPES_OF =
            Map.of("probe", List.of("Probe", "Priced"), "left", List.of("Left", "Spare"), "right", List.of("Right"));
    private static final int WRITERS = 2;

    private final Random random = new Random(SEED);
    private final Set<Object> mayBeOrphans = new HashSet<>();
    private final Set<Object> stopped = new HashSet<>();
    private final List<String> story = new ArrayList<>();
    private final Map<String, Integer> outcomes = new TreeMap<>();
    private Server server;
    private int major = 1;

    @Test
    void everyBundleRunsOrSaysWhatItLacksAndNothingIsOrphanedUnasked(@TempDir Path home) throws Exception {
        try (var host = new Server(home)) {
            server = host;
            installAllSound();
            String document = server.create(
                    "html",
                    Writers.html(WRITERS)
                            + TYPES.stream()
                                    .map(type -> "<x-%1$s>%1$s</x-%1$s>".formatted(type.toLowerCase(Locale.ROOT)))
                                    .collect(Collectors.joining()));
            List<Props> original = typedBlocks(document);
            try (var writers = new Writers(document, WRITERS, server)) {
                for (int i = 0; i < CHANGES; i++) {
                    change();
                    check(document);
                    writers.awaitMore(1);
                }
                writers.stopAndCheck();
            }
            installAllSound();
            assertThat(typedBlocks(document)).isEqualTo(original);
            assertThat(outcomes)
                    .containsKeys(
                            "install done",
                            "install refused",
                            "rollback done",
                            "uninstall done",
                            "stop done",
                            "start done");
        }
    }

    private void installAllSound() {
        assertThat(server.installAll(
                                "",
                                BUNDLES.stream()
                                        .map(name -> jar(name, major, 0))
                                        .toArray(TestJar[]::new))
                        .status())
                .isIn(200, 201);
    }

    private void change() {
        Map<Object, Object> before = versions();
        String name = BUNDLES.get(random.nextInt(BUNDLES.size()));
        String verb = List.of("install", "install", "install", "install", "rollback", "uninstall", "stop", "start")
                .get(random.nextInt(8));
        String path = "/api/bundles/" + PREFIX + name;
        Server.Reply reply = switch (verb) {
            case "install" -> installSome();
            case "uninstall" -> server.delete(path);
            default -> server.post(path + "/" + verb, "");
        };
        story.add(verb + " " + name + ": " + reply.status() + " " + reply.text());
        boolean done = reply.status() < 300;
        outcomes.merge(verb + (done ? " done" : " refused"), 1, Integer::sum);
        if (!done) {
            assertThat(reply.status()).as(this::story).isBetween(400, 499);
            assertThat(versions()).as(this::story).isEqualTo(before);
        } else if (verb.equals("uninstall")) {
            mayBeOrphans.addAll(TYPES_OF.getOrDefault(name, List.of()));
            stopped.remove(PREFIX + name);
        } else if (verb.equals("stop")) {
            stopped.add(PREFIX + name);
        } else if (verb.equals("start")) {
            stopped.remove(PREFIX + name);
        } else {
            mayBeOrphans.addAll((List<?>) reply.json().get("lostTypes"));
            Server.objects(reply.json().get("items")).forEach(bundle -> stopped.remove(bundle.get("name")));
        }
    }

    private Server.Reply installSome() {
        List<String> names = new ArrayList<>(BUNDLES);
        Collections.shuffle(names, random);
        int tried = random.nextInt(3) == 0 ? 1 + random.nextInt(3) : major;
        int count = Math.min(BUNDLES.size(), 1 + random.nextInt(BUNDLES.size() + 2));
        Server.Reply reply = server.installAll(
                "",
                names.stream()
                        .limit(count)
                        .map(name -> jar(name, tried, random.nextInt(8)))
                        .toArray(TestJar[]::new));
        major = reply.status() < 300 ? tried : major;
        return reply;
    }

    /** Minor version 1 of {@code left} loses a type, and of {@code right} throws. */
    private static TestJar jar(String name, int major, int minor) {
        String version = major + "." + minor + ".0";
        return switch (name) {
            case "base" -> library(PREFIX + name, major);
            case "upper" -> library(PREFIX + name, major).importing(range(PREFIX + "base", major));
            case "rates" -> Probes.rates().header("Bundle-Version", version).importing(range(PREFIX + "upper", major));
            case "probe" -> Probes.probe(version);
            case "left" ->
                TestJar.plugin(PREFIX + name, version, minor == 1 ? "Left" : "Left,Spare")
                        .importing(range(PREFIX + "upper", major));
            default ->
                TestJar.plugin(PREFIX + name, version, "Right")
                        .mode(minor == 1 ? "throw" : "")
                        .importing(range(PREFIX + "base", major) + "," + PREFIX + "upper;resolution:=optional");
        };
    }

    private void check(String document) {
        server.get("/api/health").expect(200);
        for (Props bundle : bundles()) {
            boolean saysWhatItLacks = bundle.get("problems").toString().contains(PREFIX);
            assertThat(bundle.get("state"))
                    .as(() -> bundle + story())
                    .isEqualTo(
                            stopped.contains(bundle.get("name")) ? "stopped" : saysWhatItLacks ? "failed" : "active");
        }
        List<Props> blocks = typedBlocks(document);
        for (int i = 0; i < TYPES.size(); i++) {
            String type = TYPES.get(i);
            if (server.plugin(type).isPresent()) {
                mayBeOrphans.remove(type);
            }
            assertThat(blocks.get(i).get("type"))
                    .as(this::story)
                    .isIn(mayBeOrphans.contains(type) ? List.of(type, "Paragraph") : List.of(type));
        }
    }

    private List<Props> typedBlocks(String document) {
        return server.blocks(document).stream().skip(WRITERS).toList();
    }

    private List<Props> bundles() {
        return Server.objects(Json.read(server.get("/api/bundles").expect(200).text()));
    }

    private Map<Object, Object> versions() {
        Map<Object, Object> versions = new HashMap<>();
        bundles().forEach(bundle -> versions.put(bundle.get("name"), bundle.get("version")));
        return versions;
    }

    private String story() {
        return "seed " + SEED + ", after\n"
                + String.join("\n", story.subList(Math.max(0, story.size() - 8), story.size()));
    }
}
