package dev.quoin.core.container;

import dev.quoin.core.registry.Origin;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleContext;
import org.osgi.framework.FrameworkUtil;

/** Places bundles in the order "registered first": the distribution's own, then the rest as they were installed. */
final class Origins {
    private final List<String> distribution;

    Origins(BundleContext context) {
        distribution = List.of(Objects.requireNonNullElse(context.getProperty("quoin.order"), "")
                .split(","));
    }

    static String name(Bundle bundle) {
        return Objects.requireNonNullElse(bundle.getSymbolicName(), "bundle-" + bundle.getBundleId());
    }

    Origin of(Bundle bundle, int ranking) {
        int place = distribution.indexOf(name(bundle));
        return new Origin(name(bundle), ranking, place >= 0 ? place : distribution.size() + bundle.getBundleId());
    }

    Optional<Origin> ofCode(Class<?> code) {
        return Optional.ofNullable(FrameworkUtil.getBundle(code)).map(bundle -> of(bundle, 0));
    }
}
