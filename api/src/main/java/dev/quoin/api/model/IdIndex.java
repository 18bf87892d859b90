package dev.quoin.api.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.OptionalLong;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** A persistent map from block ids to labels, by the ids' hashes. */
final class IdIndex {
    /** Differs from run to run, so that no file can be made whose ids all collide. */
    private static final long SEED = ThreadLocalRandom.current().nextLong();

    /** The entries of one hash are a chain, which all but never has a second link. */
    private record Entry(String id, long label, @Nullable Entry next) {}

    private record Hashed(long hash, Entry entry) {}

    private final RankedTree<Entry> byHash;

    private IdIndex(RankedTree<Entry> byHash) {
        this.byHash = byHash;
    }

    static IdIndex of(RankedTree<Block> byLabel) {
        List<Hashed> all = new ArrayList<>(byLabel.size());
        byLabel.forEach((block, label) -> all.add(new Hashed(hash(block.id()), new Entry(block.id(), label, null))));
        all.sort(Comparator.comparingLong(Hashed::hash));
        long[] hashes = new long[all.size()];
        List<Entry> chains = new ArrayList<>(all.size());
        for (Hashed each : all) {
            int last = chains.size() - 1;
            if (last >= 0 && hashes[last] == each.hash()) {
                chains.set(last, new Entry(each.entry().id(), each.entry().label(), chains.get(last)));
            } else {
                hashes[last + 1] = each.hash();
                chains.add(each.entry());
            }
        }
        return new IdIndex(RankedTree.of(Arrays.copyOf(hashes, chains.size()), chains));
    }

    OptionalLong get(String id) {
        for (Entry entry = byHash.get(hash(id)); entry != null; entry = entry.next()) {
            if (entry.id().equals(id)) {
                return OptionalLong.of(entry.label());
            }
        }
        return OptionalLong.empty();
    }

    IdIndex put(String id, long label) {
        long hash = hash(id);
        return new IdIndex(byHash.put(hash, new Entry(id, label, without(byHash.get(hash), id))));
    }

    /** Without an id that is present. */
    IdIndex remove(String id) {
        long hash = hash(id);
        Entry others = without(byHash.get(hash), id);
        return new IdIndex(others == null ? byHash.remove(hash) : byHash.put(hash, others));
    }

    private static @Nullable Entry without(@Nullable Entry chain, String id) {
        if (chain == null || chain.id().equals(id)) {
            return chain == null ? null : chain.next();
        }
        return new Entry(chain.id(), chain.label(), without(chain.next(), id));
    }

    /** Thirty-two bits, so that a large document does have a few chains, and tests meet them. */
    private static long hash(String id) {
        long hash = SEED;
        for (int i = 0; i < id.length(); i++) {
            hash = Long.rotateLeft((hash ^ id.charAt(i)) * 0x9E3779B97F4A7C15L, 29);
        }
        return (hash * 0x9E3779B97F4A7C15L) >> Integer.SIZE;
    }
}
