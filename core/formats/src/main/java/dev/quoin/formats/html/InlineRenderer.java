package dev.quoin.formats.html;

import dev.quoin.api.QuoinException;
import dev.quoin.api.html.Html;
import dev.quoin.api.html.Tag;
import dev.quoin.api.model.Element;
import dev.quoin.api.model.Inlines;
import dev.quoin.api.model.Node;
import dev.quoin.api.model.Props;
import dev.quoin.api.model.Text;
import dev.quoin.api.plugin.ThemeSpec;
import dev.quoin.api.registry.Registered;
import dev.quoin.core.shared.content.PlainForm;
import dev.quoin.core.shared.json.Json;
import dev.quoin.core.spi.registry.Guard;
import dev.quoin.formats.common.Export;
import dev.quoin.formats.common.Place;
import dev.quoin.formats.common.Span;
import dev.quoin.formats.html.markup.TagView;
import dev.quoin.formats.html.markup.Trees;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Draws text, marks and inline elements. */
final class InlineRenderer {
    private static final int COLLAPSES = -1;
    private static final Tag BREAK = Html.tag("br");
    private static final Html LINE_END = Html.text("\n");
    private static final Tag KEEPING = Html.tag("span").style("white-space", "pre-wrap");
    private static final Tag KEPT_SOFT_BREAK = Html.tag("span")
            .attr(Hints.MARK, Json.write(Props.of(Text.SOFT_BREAK, true)))
            .add(" ");

    /** How white space is written in one line. */
    private enum Spacing {
        COLLAPSED,
        KEPT,
        PREFORMATTED
    }

    private final Export export;
    private final Look look;
    private final ElementRenderer elements;
    private final Map<MarkLook, Tag> markFrames = new HashMap<>();
    private boolean wroteSoftBreak;

    /** All that a mark's tags depend on. */
    private record MarkLook(String key, Object value, boolean themed) {}

    InlineRenderer(Export export, Look look, ElementRenderer elements) {
        this.export = export;
        this.look = look;
        this.elements = elements;
    }

    /** A tag with its slot filled with a line. */
    Tag fill(Tag tag, Place place, List<Node> line, boolean inPre) {
        int last = inPre ? 0 : lastUnit(line, '\n');
        Spacing spacing =
                inPre ? Spacing.PREFORMATTED : last == COLLAPSES || last == ' ' ? Spacing.KEPT : Spacing.COLLAPSED;
        wroteSoftBreak = false;
        List<Html> pieces = draw(Span.of(line, export.snapshot()), place, spacing);
        if (!inPre && endsWithBreak(line)) {
            // A browser shows nothing for the last break in a block.
            pieces.add(BREAK);
        }
        Html content = spacing == Spacing.KEPT ? KEEPING.withChildren(pieces) : Trees.join(pieces);
        return Trees.fill(wroteSoftBreak ? tag.attr(Hints.SOFT_BREAKS, true) : tag, content);
    }

    /** A mark's tags, with the slot not yet filled. A mark whose renderer fails is not drawn. */
    Tag frame(Span.Marked marked, @Nullable Registered<ThemeSpec> theme) {
        return markFrames.computeIfAbsent(
                new MarkLook(marked.mark().spec().key(), marked.value(), theme != null),
                look -> drawFrame(marked, theme));
    }

    private Tag drawFrame(Span.Marked marked, @Nullable Registered<ThemeSpec> theme) {
        String key = marked.mark().spec().key();
        Html html = Optional.ofNullable(theme)
                .flatMap(themed -> Optional.ofNullable(
                                themed.spec().markRenderers().get(key))
                        .flatMap(renderer -> Guard.of(themed)
                                .attempt("renderer", () -> renderer.apply(marked.value(), Html.CONTENT))))
                .or(() -> Guard.of(marked.mark())
                        .attempt(
                                "renderer",
                                () -> marked.mark().spec().renderer().apply(marked.value(), Html.CONTENT)))
                .filter(Trees::hasSlot)
                .orElse(Html.CONTENT);
        Tag tag = Trees.asTag(html, "span");
        var view = new TagView(tag, null, true);
        HtmlRules rules = HtmlRules.of(export.snapshot());
        Props mark = Props.of(key, marked.value());
        Tag decorated = Hints.markDecor(tag, view, rules, false);
        return rules.readMarks(view, Props.EMPTY).equals(mark)
                ? decorated
                : decorated.attr(Hints.MARK, Hints.json(mark));
    }

    private List<Html> draw(List<Span> spans, Place place, Spacing spacing) {
        List<Html> out = new ArrayList<>(spans.size() + 1);
        for (Span span : spans) {
            if (span instanceof Span.Run run) {
                addRun(run, spacing, out);
            } else if (span instanceof Span.Marked marked) {
                out.add(Trees.fill(
                        frame(marked, look.themeOf(place.block()).orElse(null)),
                        Trees.join(draw(marked.children(), place, spacing))));
            } else {
                out.add(inline((Span.Inline) span, place, spacing));
            }
        }
        return out;
    }

    private Html inline(Span.Inline inline, Place parent, Spacing spacing) {
        Place place = parent.child(inline.element());
        Html content = Trees.join(draw(inline.children(), place, spacing));
        Html plain = inline.children().isEmpty()
                ? Html.text(Inlines.plainText(new PlainForm(any -> false).inline(List.of(inline.element()))))
                : content;
        try {
            return place.spec().isEmpty() ? plain : Trees.fill(elements.frame(place, null, true, false), content);
        } catch (QuoinException pluginFault) {
            return plain;
        }
    }

    private void addRun(Span.Run run, Spacing spacing, List<Html> out) {
        if (run.softBreak() && !look.email()) {
            wroteSoftBreak |= spacing == Spacing.COLLAPSED;
            out.add(spacing == Spacing.COLLAPSED ? LINE_END : KEPT_SOFT_BREAK);
            return;
        }
        String text = run.text();
        int start = 0;
        for (int end = spacing == Spacing.PREFORMATTED ? -1 : text.indexOf('\n');
                end >= 0;
                end = text.indexOf('\n', start)) {
            out.add(Html.text(text.substring(start, end)));
            out.add(BREAK);
            start = end + 1;
        }
        out.add(Html.text(text.substring(start)));
    }

    /** A line's last unit, given the one before it, unless a browser would collapse white space on the way there. */
    private static int lastUnit(List<Node> nodes, int before) {
        int previous = before;
        for (int i = 0; i < nodes.size() && previous != COLLAPSES; i++) {
            if (nodes.get(i) instanceof Element element) {
                previous = Inlines.isAtom(element) ? Inlines.ATOM : lastUnit(element.children(), previous);
            } else {
                previous = lastUnit(nodes.get(i).plainText(), previous);
            }
        }
        return previous;
    }

    private static int lastUnit(String text, int before) {
        int previous = before;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            // A branch on each space would be mispredicted at every word.
            if ((c < ' ' || Math.max(c, previous) <= ' ') && collapses(previous, c)) {
                return COLLAPSES;
            }
            previous = c;
        }
        return previous;
    }

    private static boolean collapses(int previous, char space) {
        return space == ' ' ? previous == ' ' || previous == '\n' : space != '\n' || previous == ' ';
    }

    private static boolean endsWithBreak(List<Node> nodes) {
        for (int i = nodes.size() - 1; i >= 0; i--) {
            if (nodes.get(i) instanceof Element element) {
                return !Inlines.isAtom(element) && endsWithBreak(element.children());
            } else if (!nodes.get(i).plainText().isEmpty()) {
                return nodes.get(i).plainText().endsWith("\n");
            }
        }
        return false;
    }
}
