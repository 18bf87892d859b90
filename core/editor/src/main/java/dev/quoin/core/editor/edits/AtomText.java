package dev.quoin.core.editor.edits;

import static dev.quoin.api.QuoinException.invalid;

import dev.quoin.api.model.Element;
import dev.quoin.api.model.Inlines;
import dev.quoin.api.model.Node;
import dev.quoin.api.model.Props;
import dev.quoin.api.model.Text;
import dev.quoin.api.plugin.ElementSpec;
import dev.quoin.api.plugin.PluginSpec;
import dev.quoin.api.registry.Registered;
import dev.quoin.api.registry.Snapshot;
import dev.quoin.core.spi.registry.Guard;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Turns text that a caller gives a void inline element, such as a mention, into the props that it is drawn from. */
final class AtomText {
    private AtomText() {}

    /** Props that the caller set at the same time have the last word. */
    static Element asProps(Element element, @Nullable Element old, ElementSpec spec, Snapshot snapshot) {
        String text = spec.nodeType().isVoid() && element.isInline() ? Inlines.plainText(element.children()) : "";
        if (text.isEmpty() || (old != null && text.equals(Inlines.plainText(old.children())))) {
            return element;
        }
        Registered<PluginSpec> owner = snapshot.owner(spec.type()).orElseThrow();
        Function<List<Node>, Props> read = owner.spec()
                .dataFromFragment()
                .orElseThrow(() -> invalid("a \"" + spec.type() + "\" is void, and holds nothing: set its props"));
        Props before = old == null ? spec.defaults() : old.props();
        return element.with(Guard.of(owner).call("initializeDataFromFragment", () -> read.apply(element.children())))
                .with(element.props().filter((key, value) -> !Objects.equals(value, before.get(key))))
                .withChildren(List.of(new Text("", Inlines.marks(old == null ? element : old))));
    }
}
