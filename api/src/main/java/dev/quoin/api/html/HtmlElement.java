package dev.quoin.api.html;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.StringTokenizer;
import org.osgi.annotation.versioning.ProviderType;

/** An element of HTML that is being read. */
@ProviderType
public interface HtmlElement {
    /** The tag's name in lower case. */
    String tag();

    boolean hasAttr(String name);

    /** The attribute's value, or the empty string. */
    String attr(String name);

    /** A property's value in the {@code style} attribute, or the empty string. */
    String style(String property);

    /** All text inside, as written. */
    String text();

    Optional<HtmlElement> parent();

    /** The element just before this one in its parent. */
    Optional<HtmlElement> previous();

    /** The child elements. */
    List<HtmlElement> children();

    default boolean is(String tag) {
        return tag().equals(tag);
    }

    default boolean isIn(String parentTag) {
        return parent().filter(parent -> parent.is(parentTag)).isPresent();
    }

    default List<String> classes() {
        List<String> names = new ArrayList<>();
        for (var words = new StringTokenizer(attr("class")); words.hasMoreTokens(); ) {
            names.add(words.nextToken());
        }
        return names;
    }

    default boolean hasClass(String name) {
        return attr("class").contains(name) && classes().contains(name);
    }

    /** The attribute as a whole number, with or without {@code px}. */
    default OptionalInt intAttr(String name) {
        String value = attr(name).strip().replace("px", "");
        return !value.isEmpty() && value.matches("-?\\d{1,9}")
                ? OptionalInt.of(Integer.parseInt(value))
                : OptionalInt.empty();
    }

    /** The first element inside this one with the tag. */
    default Optional<HtmlElement> find(String tag) {
        for (HtmlElement child : children()) {
            Optional<HtmlElement> found = child.is(tag) ? Optional.of(child) : child.find(tag);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }
}
