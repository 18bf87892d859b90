package dev.quoin.core.registry;

import java.util.Comparator;

/**
 * Where a registration comes from, which decides who is "registered first".
 *
 * @param provider the bundle's symbolic name
 * @param ranking the service's ranking; higher is earlier
 * @param position the bundle's place in the distribution, or else in the order of installation
 */
public record Origin(String provider, int ranking, long position) {
    static final Comparator<Origin> FIRST_TO_LAST =
            Comparator.comparingInt(Origin::ranking).reversed().thenComparingLong(Origin::position);
}
