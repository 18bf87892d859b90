package dev.quoin.core.editor.edits;

import static dev.quoin.api.QuoinException.invalid;

import dev.quoin.api.Limits;
import dev.quoin.api.model.Block;
import dev.quoin.api.model.Element;
import dev.quoin.api.model.Inlines;
import dev.quoin.api.model.Node;
import dev.quoin.api.model.NodeType;
import dev.quoin.api.model.Prop;
import dev.quoin.api.model.Props;
import dev.quoin.api.plugin.Arguments;
import dev.quoin.api.plugin.ElementSpec;
import dev.quoin.core.editor.change.Transaction;
import dev.quoin.core.editor.change.Types;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Checks elements that callers build against what their plugins declare. */
public final class Schema {
    private final Transaction transaction;
    private final Types types;

    public Schema(Transaction transaction) {
        this.transaction = transaction;
        this.types = transaction.types();
    }

    public Element build(String type, Props props, List<Node> children) {
        ElementSpec spec = types.element(type);
        return check(children.isEmpty() ? spec.create().with(props) : spec.create(props, children), Map.of());
    }

    /** Checks a block, less what it already had as {@code before}: real files hold more than their plugins declare. */
    public Block check(Block block, @Nullable Block before) {
        ElementSpec root = types.blockPlugin(block.type()).spec().root();
        boolean rootKept = before != null
                && before.type().equals(block.type())
                && before.root().is(block.root().type());
        if (!rootKept && !block.root().is(root.type())) {
            throw invalid("a " + block.type() + " block needs a \"" + root.type() + "\" element, not a \""
                    + block.root().type() + "\"");
        }
        Map<String, Element> known = new HashMap<>();
        if (before != null) {
            before.entries().forEach(entry -> known.put(entry.element().id(), entry.element()));
        }
        block.entries()
                .forEach(entry -> transaction
                        .engine()
                        .limits()
                        .check(Limits.Limit.NESTING, entry.path().length()));
        return block.mapValue(element -> check(element, known));
    }

    public Element check(Element element, Map<String, Element> known) {
        Element old = known.get(element.id());
        if (element.equals(old)) {
            return element;
        }
        boolean existed = old != null && old.is(element.type());
        if (existed && transaction.snapshot().element(element.type()).isEmpty()) {
            types.checkServing(element.type());
            return element.mapElements(child -> check(child, known));
        }
        if (old != null && existed) {
            types.checkServing(old);
        }
        ElementSpec spec = types.element(element.type());
        checkProps(spec, element, old == null ? Props.EMPTY : old.props());
        Element typed = element.nodeType().isPresent() || existed
                ? element
                : element.with(Props.of(NodeType.KEY, spec.nodeType().stored()));
        Element checked = versioned(typed, spec).mapElements(child -> check(child, known));
        checkChildren(spec, checked, known);
        return checked;
    }

    /** What code builds now is current, even if it leaves the version out. */
    static Element versioned(Element element, ElementSpec spec) {
        return spec.dataVersion() == 1 || element.find(ElementSpec.DATA_VERSION).isPresent()
                ? element
                : element.with(ElementSpec.DATA_VERSION, spec.dataVersion());
    }

    private static void checkProps(ElementSpec spec, Element element, Props before) {
        for (Prop<?> prop : spec.props()) {
            Object value = element.props().get(prop.name());
            if (value != null && !value.equals(before.get(prop.name()))) {
                new Arguments(element.props()).get(prop.name(), prop);
            }
        }
        boolean moved = !Objects.equals(element.props().get(NodeType.KEY), before.get(NodeType.KEY));
        if (moved
                && element.nodeType()
                        .filter(type ->
                                type != spec.nodeType() && !(type == NodeType.INLINE_VOID && spec.canBeInline()))
                        .isPresent()) {
            throw invalid("the nodeType of a \"" + spec.type() + "\" is "
                    + spec.nodeType().stored());
        }
    }

    private void checkChildren(ElementSpec spec, Element element, Map<String, Element> known) {
        if (!spec.children().isEmpty() && element.holdsText()) {
            throw invalid("a \"" + spec.type() + "\" holds no text, but at least one of "
                    + spec.children().stream().map(ElementSpec::type).toList());
        }
        if (spec.nodeType().isVoid() && !Inlines.isEmpty(element.children()) && !known.containsKey(element.id())) {
            throw invalid("a \"" + spec.type() + "\" is void, and holds nothing");
        }
        for (Element child : element.elements()) {
            boolean allowed =
                    child.isInline() ? spec.children().isEmpty() && !spec.isVerbatim() : types.allows(element, child);
            if (!allowed && !known.containsKey(child.id())) {
                throw invalid("a \"" + spec.type() + "\" cannot hold a \"" + child.type() + "\"");
            }
        }
    }
}
