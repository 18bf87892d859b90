package dev.quoin.core.diff;

import dev.quoin.api.model.Element;
import dev.quoin.api.model.Inlines;
import dev.quoin.api.model.Node;
import dev.quoin.api.model.NodePath;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An element of a block that is being changed step by step, with what it is to become. */
final class Twig {
    final boolean isLine;
    final List<Twig> children = new ArrayList<>();
    final List<Twig> wantedChildren = new ArrayList<>();

    /** The stretches of a line as they are now, once it has a plan. */
    final List<TextPlan.Part> parts = new ArrayList<>();

    Element form;
    List<Node> content;

    @Nullable
    Twig parent;

    /** Null if it is to go. */
    @Nullable
    Element wanted;

    boolean isNew;

    /** How many of its children are to move to another parent. */
    int leaving;

    Twig(Element form, boolean isLine) {
        this.form = form;
        this.isLine = isLine;
        this.content = isLine ? form.children() : Inlines.EMPTY;
    }

    void add(int index, Twig child) {
        children.add(index, child);
        child.parent = this;
    }

    NodePath path() {
        return parent == null ? NodePath.TOP : parent.path().child(parent.children.indexOf(this));
    }

    Element element() {
        return form.withChildren(
                isLine ? content : children.stream().map(Twig::element).toList());
    }

    String units() {
        return Inlines.units(content);
    }

    String wantedUnits() {
        return wanted == null ? "" : Inlines.units(wanted.children());
    }
}
