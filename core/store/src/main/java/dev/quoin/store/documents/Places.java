package dev.quoin.store.documents;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Position keys. There is room between any two, so placing a block changes no other block's row. */
final class Places {
    private static final MathContext ONE_DIGIT = new MathContext(1, RoundingMode.DOWN);

    /** People mostly add a block after the one that they just added, so most of a gap is left on that side. */
    private static final int ROOM_AFTER = 4;

    private Places() {}

    /** {@code count} ascending keys between two others. Null is an end of the document. */
    static List<BigDecimal> between(@Nullable BigDecimal before, @Nullable BigDecimal after, int count) {
        BigDecimal step = before == null || after == null
                ? BigDecimal.ONE
                : after.subtract(before).divide(BigDecimal.valueOf((long) count + ROOM_AFTER), ONE_DIGIT);
        BigDecimal start = before != null
                ? before
                : after == null ? BigDecimal.ZERO : after.subtract(BigDecimal.valueOf(count + 1L));
        return IntStream.rangeClosed(1, count)
                .mapToObj(i -> start.add(step.multiply(BigDecimal.valueOf(i))))
                .toList();
    }
}
