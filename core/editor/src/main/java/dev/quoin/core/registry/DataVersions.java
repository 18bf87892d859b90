package dev.quoin.core.registry;

import static dev.quoin.api.QuoinException.invalid;

import dev.quoin.api.model.Block;
import dev.quoin.api.model.Element;
import dev.quoin.api.plugin.ElementSpec;
import dev.quoin.core.spi.registry.Guard;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Brings elements up to their plugins' data versions. A block is migrated whole, or not at all. */
final class DataVersions {
    /** A migration that puts an old element inside the new one would otherwise never be done. */
    private static final int MOST_NESTED_MIGRATIONS = 200;

    private final RegistrySnapshot snapshot;
    private final boolean anyDeclared;

    DataVersions(RegistrySnapshot snapshot) {
        this.snapshot = snapshot;
        this.anyDeclared = snapshot.plugins().stream()
                .flatMap(plugin -> plugin.spec().elements().stream())
                .anyMatch(element -> element.dataVersion() > 1);
    }

    /** The same instance if nothing in it is old, or if a part of it cannot be brought up to date. */
    Block migrate(Block block) {
        if (!anyDeclared || snapshot.plugin(block.type()).isEmpty()) {
            return block;
        }
        var endless = new AtomicBoolean();
        Block migrated = block.mapValue(root -> migrate(root, 0, endless));
        boolean whole = migrated == block || migrated.entries().stream().allMatch(entry -> isCurrent(entry.element()));
        return whole ? migrated : block;
    }

    /** Whether a plugin's code may see the element. One with no plugin has no version to miss. */
    boolean isCurrent(Element element) {
        ElementSpec spec = snapshot.element(element.type()).orElse(null);
        return spec == null || spec.dataVersion() == element.get(ElementSpec.DATA_VERSION);
    }

    /** Parents go first, so that a root's migration finds its children as they were written. */
    private Element migrate(Element element, int migratedAbove, AtomicBoolean endless) {
        if (endless.get()) {
            return element;
        }
        Element migrated = element;
        ElementSpec spec = snapshot.element(element.type()).orElse(null);
        int last = spec == null ? 0 : spec.dataVersion();
        for (int version = element.get(ElementSpec.DATA_VERSION);
                spec != null && version >= 1 && version < last;
                version++) {
            Element old = migrated;
            UnaryOperator<Element> step = spec.migrations().get(version - 1);
            migrated = Guard.of(snapshot.owner(element.type()).orElseThrow())
                    .attempt("migration to data version " + (version + 1), () -> {
                        if (migratedAbove >= MOST_NESTED_MIGRATIONS) {
                            endless.set(true);
                            throw invalid("each result holds another element to migrate");
                        }
                        return checked(old, step.apply(old));
                    })
                    .orElse(null);
            if (migrated == null) {
                return element;
            }
            migrated = migrated.withId(element.id()).with(ElementSpec.DATA_VERSION, version + 1);
        }
        int above = migratedAbove + (migrated == element ? 0 : 1);
        return isCurrent(migrated) ? migrated.mapElements(child -> migrate(child, above, endless)) : element;
    }

    private static Element checked(Element old, @Nullable Element migrated) {
        if (migrated == null || !migrated.is(old.type())) {
            throw invalid("it must return a \"" + old.type() + "\" element");
        }
        return migrated;
    }
}
