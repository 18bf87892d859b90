package dev.quoin.itests.drops;

import dev.quoin.api.drops.ContentColor;
import dev.quoin.api.drops.Drop;
import dev.quoin.api.drops.DropFilters;
import dev.quoin.api.drops.Drops;
import dev.quoin.api.drops.Tags;
import dev.quoin.api.model.Ids;
import dev.quoin.api.model.Props;
import dev.quoin.api.search.Search;
import dev.quoin.launcher.Host;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Prints how much more listing and searching cost with 100,000 drops than with 1,000. docs/drops.md has the command. */
public final class DropsBenchmark {
    private static final int BATCH = 1000;
    private static final int ROUNDS = 3000;
    private static final int PAGE = 50;

    private record Filled(Drops drops, Search search, String tag, String oldTag) {}

    private DropsBenchmark() {}

    public static void main(String[] arguments) throws IOException {
        Path distribution = Path.of(arguments[0]);
        Path folder = Files.createTempDirectory(Path.of("itests/target").toAbsolutePath(), "benchmark");
        try (Host first = StoreHost.start(distribution, Files.createDirectory(folder.resolve("small")));
                Host second = StoreHost.start(distribution, Files.createDirectory(folder.resolve("large")))) {
            Filled small = fill(first, 1000);
            Filled large = fill(second, 100_000);
            System.out.printf("%-44s %12s %12s %6s%n", "Median", "1,000", "100,000", "Ratio");
            compare("A page of one type", small, large, host -> page(host, DropFilters.DEFAULT.types(List.of("text"))));
            compare(
                    "A page of one tag and type",
                    small,
                    large,
                    host -> page(
                            host, DropFilters.DEFAULT.types(List.of("bookmark")).tags(List.of(host.tag()))));
            compare(
                    "A page of a tag that only the oldest have",
                    small,
                    large,
                    host -> page(host, DropFilters.DEFAULT.tags(List.of(host.oldTag()))));
            compare("A page of the trash", small, large, host -> page(host, DropFilters.DEFAULT.deleted(true)));
            compare(
                    "A search for a word in five drops",
                    small,
                    large,
                    host -> host.search().find("quetzal", PAGE, null).items().size());
        }
    }

    private static int page(Filled host, DropFilters filters) {
        return host.drops().list(filters, PAGE, null).items().size();
    }

    /** The two take turns, so that warming up and other load weigh on both alike. */
    private static void compare(String name, Filled small, Filled large, ToIntFunction<Filled> task) {
        if (task.applyAsInt(small) == 0 || task.applyAsInt(small) != task.applyAsInt(large)) {
            throw new IllegalStateException(name + " must give as many results on both hosts");
        }
        long[][] nanos = new long[2][ROUNDS];
        for (int round = -ROUNDS; round < ROUNDS; round++) {
            for (int side = 0; side < 2; side++) {
                long start = System.nanoTime();
                int unused = task.applyAsInt(side == 0 ? small : large);
                nanos[side][Math.max(0, round)] = System.nanoTime() - start;
            }
        }
        System.out.printf(
                Locale.ROOT,
                "%-44s %9.0f us %9.0f us %6.2f%n",
                name,
                median(nanos[0]),
                median(nanos[1]),
                median(nanos[1]) / median(nanos[0]));
    }

    private static double median(long[] nanos) {
        return Arrays.stream(nanos).sorted().toArray()[nanos.length / 2] / 1000.0;
    }

    private static Filled fill(Host host, int count) {
        Drops drops = StoreHost.service(host, Drops.class);
        Tags tags = host.service(Tags.class);
        var filled = new Filled(
                drops,
                host.service(Search.class),
                tags.create("some", ContentColor.RED).id(),
                tags.create("old", ContentColor.GRAY).id());
        var random = new Random(1);
        for (int start = 0; start < count; start += BATCH) {
            drops.load(IntStream.range(start, start + BATCH)
                    .mapToObj(i -> drop(i, count, filled, random))
                    .toList());
        }
        return filled;
    }

    private static Drop drop(int number, int count, Filled host, Random random) {
        String words = random.ints(20, 0, 20_000)
                .mapToObj(word -> Integer.toString(word * 7919, Character.MAX_RADIX))
                .collect(Collectors.joining(" "));
        return Drop.of(Props.builder()
                .put("id", Ids.next())
                .put("type", number % 2 == 0 ? "text" : "bookmark")
                .put("createdAt", Instant.EPOCH.toString())
                .put("updatedAt", Instant.EPOCH.toString())
                .put("markdown", number % (count / 5) == 1 ? words + " quetzal" : words)
                .put(
                        "tags",
                        number < 2 * PAGE ? List.of(host.oldTag()) : number % 5 == 0 ? List.of(host.tag()) : List.of())
                .put("deleted", number % 10 == 9)
                .build());
    }
}
