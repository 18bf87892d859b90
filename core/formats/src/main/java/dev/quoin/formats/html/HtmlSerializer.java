package dev.quoin.formats.html;

import dev.quoin.api.html.Html;
import dev.quoin.api.html.Tag;
import dev.quoin.api.model.Props;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** The one place where trees become markup: it escapes all text, and checks every tag, address and style. */
public final class HtmlSerializer {
    private static final String FRAME_RIGHTS = "allow-scripts allow-same-origin allow-popups allow-presentation";

    private record Opening(String name, Props attributes, Props styles) {}

    private final StringBuilder out = new StringBuilder();

    /** Most tags are like an earlier one, and need not be checked again. */
    private final Map<Opening, String> attributes = new HashMap<>();

    HtmlSerializer() {}

    public static String write(Html html) {
        var serializer = new HtmlSerializer();
        serializer.add(html);
        return serializer.written();
    }

    String written() {
        // These two are rare, and can only have come from text or values, so they are looked for once.
        return replace(replace(out.toString(), '\r', "&#13;"), '\0', "\uFFFD");
    }

    void add(Html html) {
        if (html instanceof Html.Characters text) {
            addText(text.text());
        } else if (html instanceof Tag tag && Sanitizer.allowsTag(tag.name())) {
            addTag(tag);
        } else if (html instanceof Html.Untrusted untrusted) {
            add(UntrustedMarkup.clean(untrusted));
        } else {
            // A barred tag gives up its content, which is escaped like any other.
            addAll(Trees.children(html));
        }
    }

    private void addAll(List<Html> pieces) {
        for (int i = 0; i < pieces.size(); i++) {
            add(pieces.get(i));
        }
    }

    private void addText(String text) {
        // The line ends between blocks and within them are a third of all pieces.
        if (text.equals("\n")) {
            out.append('\n');
        } else {
            out.append(escape(text));
        }
    }

    private void addTag(Tag tag) {
        String name = tag.name();
        out.append('<').append(name);
        if (!tag.attributes().isEmpty() || !tag.styles().isEmpty() || name.equals("iframe")) {
            out.append(attributes.computeIfAbsent(
                    new Opening(name, tag.attributes(), tag.styles()), HtmlSerializer::attributesOf));
        }
        out.append('>');
        int start = out.length();
        addAll(tag.children());
        if (name.equals("pre") && out.length() > start && out.charAt(start) == '\n') {
            // A parser drops the first line end in a pre.
            out.insert(start, '\n');
        }
        if (!Tags.isEmpty(name)) {
            out.append("</").append(name).append('>');
        }
    }

    private static String attributesOf(Opening tag) {
        var written = new StringBuilder();
        tag.attributes().forEach((name, value) -> {
            if (Sanitizer.allowsAttribute(tag.name(), name, String.valueOf(value))) {
                addAttribute(name, String.valueOf(value), written);
            }
        });
        var declarations = new StringJoiner(";");
        tag.styles()
                .filter((property, value) -> Sanitizer.allowsStyle(String.valueOf(value)))
                .forEach((property, value) -> declarations.add(property + ":" + value));
        if (declarations.length() > 0) {
            addAttribute("style", declarations.toString(), written);
        }
        if (tag.name().equals("iframe")) {
            addAttribute("sandbox", FRAME_RIGHTS, written);
        }
        return written.toString();
    }

    private static void addAttribute(String name, String value, StringBuilder out) {
        out.append(' ').append(name);
        if (!value.isEmpty() || name.equals("alt")) {
            // JSON reads better between single quotes.
            char quote = value.startsWith("{\"") ? '\'' : '"';
            out.append('=')
                    .append(quote)
                    .append(replace(escape(value), quote, quote == '"' ? "&quot;" : "&#39;"))
                    .append(quote);
        }
    }

    /** One search for each character beats one loop over all, as the JVM searches many at a time. */
    private static String escape(String text) {
        return replace(replace(replace(text, '&', "&amp;"), '<', "&lt;"), '>', "&gt;");
    }

    private static String replace(String text, char character, String entity) {
        return text.indexOf(character) < 0 ? text : text.replace(String.valueOf(character), entity);
    }
}
