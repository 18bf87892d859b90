package dev.quoin.deploy;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Decides which of the deploy folder's waiting jars to try as one set. Those that arrived together stay together. A set
 * that was refused may lack what another has, so it is tried again with the latest, and after any that installs.
 */
final class Arrivals<T> {
    private final Map<T, Long> arrivalOf = new HashMap<>();
    private final Set<Set<T>> refused = new HashSet<>();
    private long arrivals;

    /** Notes that those of the jars that are new have come together. */
    void add(Collection<T> jars) {
        arrivals++;
        jars.forEach(jar -> arrivalOf.putIfAbsent(jar, arrivals));
    }

    /** Offers sets of the waiting jars until one installs, and returns whether one did. */
    boolean offer(List<T> waiting, Predicate<List<T>> install) {
        // When a jar is replaced, the rest of its set goes with the new one.
        Set<Long> changed = arrivalOf.keySet().stream()
                .filter(jar -> !waiting.contains(jar))
                .map(arrivalOf::get)
                .collect(Collectors.toSet());
        arrivalOf.values().removeAll(changed);
        add(waiting);
        refused.removeIf(set -> !waiting.containsAll(set));
        for (List<T> set : candidates(waiting)) {
            if (!refused.contains(Set.copyOf(set))) {
                if (install.test(set)) {
                    refused.clear();
                    return true;
                }
                refused.add(Set.copyOf(set));
            }
        }
        return false;
    }

    private List<List<T>> candidates(List<T> waiting) {
        List<List<T>> latestFirst = List.copyOf(waiting.stream()
                .collect(Collectors.groupingBy(
                        jar -> requireNonNull(arrivalOf.get(jar)),
                        () -> new TreeMap<Long, List<T>>(Comparator.reverseOrder()),
                        Collectors.toList()))
                .values());
        List<List<T>> candidates = new ArrayList<>(latestFirst);
        for (int earlier = 1; earlier < latestFirst.size(); earlier++) {
            candidates.add(Stream.concat(latestFirst.get(earlier).stream(), latestFirst.get(0).stream())
                    .toList());
        }
        if (latestFirst.size() > 2) {
            candidates.add(waiting);
        }
        return candidates;
    }
}
