package dev.quoin.core.editor.rebase;

import dev.quoin.api.model.Element;
import dev.quoin.api.model.Node;
import dev.quoin.api.model.Props;
import dev.quoin.core.shared.content.Run;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Makes a change to props, marks or inline elements that others may have changed too. Each key is settled by itself. */
final class ThreeWay {
    private final boolean yields;

    /** @param yields whether others' changes stand, as in an undo, or the later change does */
    ThreeWay(boolean yields) {
        this.yields = yields;
    }

    boolean yields() {
        return yields;
    }

    /** Whether a change from one value to another is to be made to the present one. */
    boolean takes(@Nullable Object before, @Nullable Object after, @Nullable Object present) {
        return !Objects.equals(before, after) && (!yields || Objects.equals(before, present));
    }

    private Props props(Props before, Props after, Props present) {
        if (present.equals(before)) {
            return after;
        }
        Predicate<String> taken = key -> takes(before.get(key), after.get(key), present.get(key));
        return present.filter((key, value) -> after.has(key) || !taken.test(key))
                .with(after.filter((key, value) -> taken.test(key)));
    }

    /** The present element, with its children, after a change to all else. */
    Element element(Element before, Element after, Element present) {
        if (wouldLoseText(before, after, present)) {
            boolean onlyConverts =
                    before.storedText().isEmpty() && after.storedText().isEmpty();
            if (yields || onlyConverts) {
                return present;
            }
            throw Conflicts.of("someone else has changed the text of this " + before.type());
        }
        if (!present.is(before.type())) {
            return !yields && !after.is(before.type()) ? after.withChildren(present.children()) : present;
        }
        if (!after.is(before.type())) {
            return after.withChildren(present.children());
        }
        return present.withId(takes(before.id(), after.id(), present.id()) ? after.id() : present.id())
                .withOnlyProps(props(before.props(), after.props(), present.props()))
                .withExtra(props(before.extra(), after.extra(), present.extra()))
                .withStoredText((before.storedText().equals(after.storedText()) ? present : after)
                        .storedText()
                        .orElse(null));
    }

    /** Whether both sides have changed the text that is in an element's props, and one's would take the other's place. */
    private static boolean wouldLoseText(Element before, Element after, Element present) {
        Optional<String> was = before.storedText();
        Optional<String> mine = after.storedText();
        Optional<String> theirs = present.storedText();
        boolean replaces = !mine.equals(was) || !after.is(before.type());
        return replaces
                && !theirs.equals(was)
                && !theirs.equals(mine)
                && (theirs.isPresent() || (!mine.equals(was) && mine.isPresent()));
    }

    private List<Element> wrappers(List<Element> before, List<Element> after, List<Element> present) {
        boolean alike = Stream.of(after, present)
                .allMatch(other -> other.stream()
                        .map(Element::type)
                        .toList()
                        .equals(before.stream().map(Element::type).toList()));
        if (alike) {
            return IntStream.range(0, before.size())
                    .mapToObj(i -> element(before.get(i), after.get(i), present.get(i)))
                    .toList();
        }
        return takes(before, after, present) ? after : present;
    }

    /** All three have the same length. */
    List<Node> text(List<Node> before, List<Node> after, List<Node> present) {
        return present.equals(before)
                ? after
                : Run.zip(List.of(before, after, present), runs -> run(runs.get(0), runs.get(1), runs.get(2)));
    }

    private Run run(Run before, Run after, Run present) {
        Node leaf = present.leaf();
        if (before.leaf() instanceof Element was
                && after.leaf() instanceof Element wanted
                && leaf instanceof Element now) {
            leaf = element(was, wanted, now);
        }
        return new Run(leaf, wrappers(before.wrappers(), after.wrappers(), present.wrappers()))
                .withMarks(props(before.marks(), after.marks(), present.marks()));
    }
}
