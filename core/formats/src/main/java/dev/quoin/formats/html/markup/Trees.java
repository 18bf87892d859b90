package dev.quoin.formats.html.markup;

import dev.quoin.api.html.Html;
import dev.quoin.api.html.Tag;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Small operations on {@link Html}. */
public final class Trees {
    private static final Set<String> CONTENT_FREE = Set.of("input", "col", "colgroup", "source");

    private Trees() {}

    public static List<Html> children(Html html) {
        return html instanceof Tag tag
                ? tag.children()
                : html instanceof Html.Fragment fragment ? fragment.children() : List.of();
    }

    /** The pieces with fragments opened. */
    public static List<Html> flat(List<Html> pieces) {
        return pieces.size() == 1 && !(pieces.get(0) instanceof Html.Fragment)
                ? pieces
                : pieces.stream()
                        .flatMap(piece -> piece instanceof Html.Fragment fragment
                                ? flat(fragment.children()).stream()
                                : Stream.of(piece))
                        .toList();
    }

    public static Html join(List<Html> pieces) {
        return pieces.size() == 1 ? pieces.get(0) : new Html.Fragment(pieces);
    }

    public static boolean hasSlot(Html html) {
        List<Html> children = children(html);
        for (int i = 0; i < children.size(); i++) {
            if (hasSlot(children.get(i))) {
                return true;
            }
        }
        return html instanceof Html.Slot;
    }

    public static boolean isContentFree(Tag tag) {
        return CONTENT_FREE.contains(tag.name());
    }

    /** The tag with its first slot filled. */
    public static Tag fill(Tag tag, Html content) {
        if (tag.children().size() == 1 && !(tag.children().get(0) instanceof Html.Fragment)) {
            Html only = tag.children().get(0);
            return tag.withChildren(List.of(
                    only instanceof Tag inner ? fill(inner, content) : only instanceof Html.Slot ? content : only));
        }
        List<Html> children = new ArrayList<>(flat(tag.children()));
        for (int i = 0; i < children.size(); i++) {
            if (hasSlot(children.get(i))) {
                children.set(i, children.get(i) instanceof Tag inner ? fill(inner, content) : content);
                break;
            }
        }
        return tag.withChildren(children);
    }

    public static Tag asTag(Html html, String wrapper) {
        return html instanceof Tag tag ? tag : Html.tag(wrapper).add(html);
    }
}
