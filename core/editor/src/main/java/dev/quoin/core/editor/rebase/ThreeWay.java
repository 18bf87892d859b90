package dev.quoin.core.editor.rebase;

import dev.quoin.api.model.Element;
import dev.quoin.api.model.Node;
import dev.quoin.api.model.Props;
import dev.quoin.core.shared.content.Run;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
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
        boolean bothRewrote = !before.storedText().equals(after.storedText())
                && !before.storedText().equals(present.storedText())
                && present.storedText().isPresent()
                && !after.storedText().equals(present.storedText());
        if (bothRewrote && !yields) {
            throw Conflicts.of("someone else has changed the text of this " + present.type());
        }
        if (bothRewrote || !present.is(before.type())) {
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
        return new Run(
                        leaf,
                        takes(before.wrappers(), after.wrappers(), present.wrappers())
                                ? after.wrappers()
                                : present.wrappers())
                .withMarks(props(before.marks(), after.marks(), present.marks()));
    }
}
