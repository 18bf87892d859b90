package dev.quoin.plugin.common.math;

import static dev.quoin.api.html.Html.tag;

import dev.quoin.api.html.Tag;
import dev.quoin.plugin.common.math.atoms.Alphabet;
import java.util.function.UnaryOperator;

/**
 * What commands such as {@code \bf} and {@code \color} have switched on.
 *
 * @param tight whether this is a script
 * @param size the size of type, where 1 is normal
 * @param switched an empty tag with the attributes and styles that each further atom of the group gets. Wrapping those
 *     atoms instead would part a sign from what it stands between.
 */
record Style(Alphabet alphabet, boolean tight, double size, double sizeOfGroup, Tag switched) {
    static final Style PLAIN = new Style(Alphabet.DEFAULT, false, 1, 1, tag("mrow"));

    Style inGroup() {
        return new Style(alphabet, tight, size, size, PLAIN.switched);
    }

    Style inScript() {
        return new Style(alphabet, true, size, sizeOfGroup, switched);
    }

    Style with(Alphabet changed) {
        return new Style(changed, tight, size, sizeOfGroup, switched);
    }

    Style with(UnaryOperator<Tag> change) {
        return new Style(alphabet, tight, size, sizeOfGroup, change.apply(switched));
    }

    Style withSize(double changed) {
        return new Style(
                alphabet,
                tight,
                changed,
                sizeOfGroup,
                switched.style("font-size", Math.round(100 * changed / sizeOfGroup) + "%"));
    }

    /** What the atom has set for itself comes first. */
    Tag apply(Tag atom) {
        Tag styled = atom;
        for (String name : switched.attributes().toMap().keySet()) {
            styled = atom.attributes().has(name)
                    ? styled
                    : styled.attr(name, switched.attributes().get(name));
        }
        for (String name : switched.styles().toMap().keySet()) {
            styled = atom.styles().has(name)
                    ? styled
                    : styled.style(name, switched.styles().get(name));
        }
        return styled;
    }
}
