package dev.quoin.formats.html;

import dev.quoin.api.html.Html;
import dev.quoin.api.html.Tag;
import dev.quoin.api.model.Props;
import java.util.StringJoiner;

/** The one place where trees become markup: it escapes all text, and checks every tag, address and style. */
public final class HtmlSerializer {
    private static final String FRAME_RIGHTS = "allow-scripts allow-same-origin allow-popups allow-presentation";

    private final StringBuilder out = new StringBuilder();

    private HtmlSerializer() {}

    public static String write(Html html) {
        var serializer = new HtmlSerializer();
        serializer.add(html);
        return serializer.out.toString();
    }

    private void add(Html html) {
        if (html instanceof Html.Characters text) {
            escape(text.text(), '\0');
        } else if (html instanceof Tag tag && Sanitizer.allowsTag(tag.name())) {
            addTag(tag);
        } else if (html instanceof Html.Untrusted untrusted) {
            add(UntrustedMarkup.clean(untrusted));
        } else {
            Trees.children(html).forEach(this::add);
        }
    }

    private void addTag(Tag tag) {
        String name = tag.name();
        out.append('<').append(name);
        for (int i = 0; i < tag.attributes().size(); i++) {
            String value = String.valueOf(tag.attributes().valueAt(i));
            if (Sanitizer.allowsAttribute(name, tag.attributes().keyAt(i), value)) {
                addAttribute(tag.attributes().keyAt(i), value);
            }
        }
        if (!tag.styles().isEmpty()) {
            addStyles(tag.styles());
        }
        if (name.equals("iframe")) {
            addAttribute("sandbox", FRAME_RIGHTS);
        }
        out.append('>');
        int start = out.length();
        tag.children().forEach(this::add);
        if (name.equals("pre") && out.length() > start && out.charAt(start) == '\n') {
            // A parser drops the first line end in a pre.
            out.insert(start, '\n');
        }
        if (!Tags.isEmpty(name)) {
            out.append("</").append(name).append('>');
        }
    }

    private void addStyles(Props styles) {
        var declarations = new StringJoiner(";");
        styles.filter((property, value) -> Sanitizer.allowsStyle(String.valueOf(value)))
                .forEach((property, value) -> declarations.add(property + ":" + value));
        if (declarations.length() > 0) {
            addAttribute("style", declarations.toString());
        }
    }

    private void addAttribute(String name, String value) {
        out.append(' ').append(name);
        if (!value.isEmpty() || name.equals("alt")) {
            // JSON reads better between single quotes.
            char quote = value.startsWith("{\"") ? '\'' : '"';
            out.append('=').append(quote);
            escape(value, quote);
            out.append(quote);
        }
    }

    private void escape(String text, char quote) {
        int start = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            String entity = c > '>'
                    ? null
                    : switch (c) {
                        case '&' -> "&amp;";
                        case '<' -> "&lt;";
                        case '>' -> "&gt;";
                        case '\r' -> "&#13;";
                        case '\0' -> "\uFFFD";
                        case '"' -> quote == c ? "&quot;" : null;
                        case '\'' -> quote == c ? "&#39;" : null;
                        default -> null;
                    };
            if (entity != null) {
                out.append(text, start, i).append(entity);
                start = i + 1;
            }
        }
        out.append(start == 0 ? text : text.substring(start));
    }
}
