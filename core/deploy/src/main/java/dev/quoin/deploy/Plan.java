package dev.quoin.deploy;

import dev.quoin.core.spi.storage.BundleRecords.Entry;
import dev.quoin.core.spi.storage.BundleRecords.Wanted;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A change to the set of bundles, with all that it takes to make it and to take it back. So neither needs the database.
 *
 * @param moves one for each bundle, in the order in which they are installed
 * @param expendable other bundles that it may leave unable to start
 */
record Plan(List<Move> moves, Set<String> expendable) {
    /** What is wanted of a bundle, and the jar to put in the framework unless the one there stays. */
    @SuppressWarnings("ArrayRecordComponent") // Never compared.
    record Step(Entry entry, byte @Nullable [] jar) {
        String name() {
            return entry.name();
        }

        boolean removes() {
            return entry.wanted() == Wanted.UNINSTALLED;
        }
    }

    /** A bundle as it is and as it is to be. */
    record Move(Step from, Step to) {
        String name() {
            return to.name();
        }

        boolean isUpdate() {
            return !from.removes();
        }
    }

    List<String> names() {
        return moves.stream().map(Move::name).toList();
    }

    List<Step> forward() {
        return moves.stream().map(Move::to).toList();
    }

    List<Step> back() {
        return moves.stream().map(Move::from).toList();
    }
}
