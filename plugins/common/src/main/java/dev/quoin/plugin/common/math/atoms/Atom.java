package dev.quoin.plugin.common.math.atoms;

import static dev.quoin.api.html.Html.tag;

import dev.quoin.api.html.Html;
import dev.quoin.api.html.Tag;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/** One item of a row, with what decides the space around it and the place of its scripts. */
public record Atom(Tag markup, Kind kind, Limits limits) {
    public static final Atom NOTHING = new Atom(tag("mrow"), Kind.SPACE);

    private static final Set<String> SCRIPTED = Set.of("msub", "msup", "msubsup", "munder", "mover", "munderover");

    public enum Kind {
        ORDINARY,
        LARGE,
        FUNCTION,
        BINARY,
        RELATION,
        OPEN,
        CLOSE,
        PUNCTUATION,
        SPACE
    }

    /** When scripts go under and over it, and not beside it. */
    public enum Limits {
        NEVER,
        IN_DISPLAY,
        ALWAYS
    }

    public Atom(Tag markup, Kind kind) {
        this(markup, kind, Limits.NEVER);
    }

    public static Atom of(Tag markup) {
        return new Atom(markup, Kind.ORDINARY);
    }

    public static Atom text(String text) {
        return of(tag("mtext").add(text.replaceAll("\\s", "\u00A0")));
    }

    /** Browsers take no negative width, but they do take a negative margin. */
    public static Atom space(String width) {
        Tag space = tag("mspace");
        return new Atom(
                width.startsWith("-") ? space.style("margin-left", width) : space.attr("width", width), Kind.SPACE);
    }

    public Atom with(Limits changed) {
        return new Atom(markup, kind, changed);
    }

    public Atom with(Kind changed) {
        return new Atom(markup, changed, limits);
    }

    public Atom map(UnaryOperator<Tag> change) {
        return new Atom(change.apply(markup), kind, limits);
    }

    /** Changes the {@code mo} that it is or that carries its scripts, if there is one. */
    public Atom mapOperator(UnaryOperator<Tag> change) {
        return map(outer -> mapOperator(outer, change));
    }

    private static Tag mapOperator(Tag outer, UnaryOperator<Tag> change) {
        if (!SCRIPTED.contains(outer.name())) {
            return outer.name().equals("mo") ? change.apply(outer) : outer;
        }
        List<Html> children = new ArrayList<>(outer.children());
        children.set(0, mapOperator((Tag) children.get(0), change));
        return outer.withChildren(children);
    }

    public boolean isOperator() {
        return !mapOperator(operator -> tag("mrow")).equals(this);
    }

    /** Its characters, if it is only a line of them. */
    public Optional<String> characters() {
        return characters(markup);
    }

    private static Optional<String> characters(Html html) {
        if (!(html instanceof Tag element)) {
            return Optional.of(html instanceof Html.Characters run ? run.text() : "");
        }
        if (element.name().equals("mspace")) {
            return Optional.of(element.attributes().has("width") ? "\u2009" : "");
        }
        List<Optional<String>> parts =
                element.children().stream().map(Atom::characters).toList();
        return Set.of("mrow", "mi", "mn", "mo", "mtext").contains(element.name())
                        && parts.stream().allMatch(Optional::isPresent)
                ? Optional.of(parts.stream().flatMap(Optional::stream).collect(Collectors.joining()))
                : Optional.empty();
    }
}
