package dev.quoin.mark.highlight;

import static dev.quoin.api.html.Html.tag;

import dev.quoin.api.html.Html;
import dev.quoin.api.html.HtmlElement;
import dev.quoin.api.model.Prop;
import dev.quoin.api.model.Props;
import dev.quoin.api.plugin.Mark;
import dev.quoin.api.plugin.MarkSpec;
import java.util.List;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;

/** Colour on text or behind it. Its value is an object with {@code color}, {@code backgroundColor} or both. */
@Component
public final class HighlightMark implements Mark {
    private static final Prop<String> COLOR = Prop.ofColor("color", "");
    private static final Prop<String> BACKGROUND = Prop.ofColor("backgroundColor", "");
    private static final Props YELLOW = Props.of(BACKGROUND, "#fef08a");

    /** What word processors spell out for text that has no colour. */
    private static final Pattern NO_COLOR =
            Pattern.compile("(?i)|black|#000(000)?|rgb\\(0, ?0, ?0\\)|windowtext|inherit|initial|currentcolor");

    private static final Pattern NO_BACKGROUND = Pattern.compile(
            "(?i)|white|#fff(fff)?|rgb\\(255, ?255, ?255\\)|rgba\\(.*, ?0\\)|transparent|none|inherit|initial");

    private record Hue(String name, String text, String background) {}

    private static final List<Hue> HUES = List.of(
            new Hue("Red", "#d1383d", "#fecaca"),
            new Hue("Yellow", "#a66a00", "#fef08a"),
            new Hue("Green", "#1f8a4c", "#bbf7d0"),
            new Hue("Blue", "#2f6fde", "#bfdbfe"),
            new Hue("Purple", "#9550d9", "#e9d5ff"));

    @Override
    public MarkSpec spec() {
        MarkSpec mark = MarkSpec.of("highlight", HighlightMark::draw)
                .readHtml("mark", HighlightMark::colors)
                .readHtml("span", span -> isLinkLook(span) || colors(span).isEmpty() ? null : colors(span))
                .symbol("highlighter")
                .hotkey("Ctrl+Shift+H", YELLOW)
                .wrapShortcut("==", "==", YELLOW);
        for (Hue hue : HUES) {
            mark = mark.choice(hue.name() + " text", Props.of(COLOR, hue.text()));
        }
        for (Hue hue : HUES) {
            mark = mark.choice(hue.name() + " background", Props.of(BACKGROUND, hue.background()));
        }
        return mark;
    }

    private static Html draw(Object value, Html content) {
        Props colors = value instanceof Props given
                ? given
                : value instanceof String background ? Props.of(BACKGROUND, background) : Props.EMPTY;
        boolean onlyText =
                colors.get(BACKGROUND).isEmpty() && !colors.get(COLOR).isEmpty();
        return tag(onlyText ? "span" : "mark")
                .style("color", colors.get(COLOR))
                .style("background-color", colors.get(BACKGROUND))
                .add(content);
    }

    /** Google Docs spells out a link's blue and its underline on a span inside it. */
    private static boolean isLinkLook(HtmlElement span) {
        return span.isIn("a") && span.style("text-decoration").contains("underline");
    }

    private static Props colors(HtmlElement element) {
        String color = element.style("color");
        String background = element.style("background-color").isEmpty()
                ? element.style("background")
                : element.style("background-color");
        Props colors = NO_BACKGROUND.matcher(background).matches() ? Props.EMPTY : Props.of(BACKGROUND, background);
        return color.isEmpty() || (colors.isEmpty() && NO_COLOR.matcher(color).matches())
                ? colors
                : colors.with(COLOR, color);
    }
}
