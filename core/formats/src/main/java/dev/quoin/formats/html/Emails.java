package dev.quoin.formats.html;

import dev.quoin.api.html.Html;
import dev.quoin.api.html.Tag;
import dev.quoin.api.model.Props;
import dev.quoin.formats.common.Export;
import dev.quoin.formats.html.markup.HtmlSerializer;
import dev.quoin.formats.html.markup.JsoupView;
import dev.quoin.formats.html.markup.Tags;
import dev.quoin.formats.html.markup.Trees;
import dev.quoin.formats.html.markup.UntrustedMarkup;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Writes email: a table for layout, every style inline, and nothing that needs a class, a script or a frame. */
public final class Emails {
    private static final String SANS = "-apple-system, Segoe UI, Roboto, Helvetica, Arial, sans-serif";
    private static final String MONO = "font-family:Menlo, Consolas, monospace;font-size:14px";
    private static final String CELL = "padding:8px 10px;border:1px solid #d9dce1;text-align:left;vertical-align:top";
    private static final Map<String, String> STYLES = Map.ofEntries(
            Map.entry("p", "margin:0 0 12px"),
            Map.entry("h1", "margin:20px 0 12px;font-size:28px;line-height:1.25"),
            Map.entry("h2", "margin:20px 0 10px;font-size:22px;line-height:1.3"),
            Map.entry("h3", "margin:16px 0 8px;font-size:18px;line-height:1.3"),
            Map.entry("ul", "margin:0 0 12px;padding-left:24px"),
            Map.entry("ol", "margin:0 0 12px;padding-left:24px"),
            Map.entry("li", "margin:4px 0"),
            Map.entry(
                    "blockquote", "margin:0 0 12px;padding:2px 0 2px 14px;border-left:3px solid #c9cdd4;color:#4b5260"),
            Map.entry(
                    "pre",
                    "margin:0 0 12px;padding:12px;background-color:#f4f5f7;border-radius:6px;white-space:pre-wrap;word-break:break-word;"
                            + MONO),
            Map.entry("code", "background-color:#f4f5f7;border-radius:3px;" + MONO),
            Map.entry("a", "color:#1a5fd0"),
            Map.entry("img", "max-width:100%;height:auto;border:0"),
            Map.entry("hr", "margin:16px 0;border:0;border-top:1px solid #d9dce1"),
            Map.entry("figure", "margin:0 0 12px"),
            Map.entry("figcaption", "margin:4px 0 0;font-size:14px;color:#4b5260"),
            Map.entry("table", "width:100%;margin:0 0 12px;border-collapse:collapse"),
            Map.entry("td", CELL),
            Map.entry("th", CELL + ";background-color:#f4f5f7"),
            Map.entry("details", "margin:0 0 12px"),
            Map.entry("summary", "margin:0 0 4px;font-weight:bold"));

    /** Mail programs drop these tags, and some their content too. */
    private static final Set<String> AS_DIV = Tags.words("aside details figcaption figure nav section summary");

    private Emails() {}

    public static String write(Export export) {
        var rows = new StringBuilder();
        for (Html block : new BlockRenderer(export, Look.EMAIL).draw(export.outline(), 0, false)) {
            Tag cell = Html.tag("td")
                    .style("font-family", SANS)
                    .style("font-size", "16px")
                    .style("line-height", "1.55")
                    .style("color", "#1f2329")
                    .style("word-break", "break-word")
                    .add(adapt(block));
            rows.append(HtmlSerializer.write(Html.tag("tr").add(cell))).append('\n');
        }
        return """
                <!doctype html>
                <html>
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <title>%s</title>
                </head>
                <body style="margin:0;padding:0;background-color:#ffffff">
                <table role="presentation" width="100%%" cellpadding="0" cellspacing="0" border="0"><tr><td align="center" style="padding:16px">
                <table role="presentation" width="100%%" cellpadding="0" cellspacing="0" border="0" style="max-width:600px;table-layout:fixed;text-align:left">
                %s</table>
                </td></tr></table>
                </body>
                </html>
                """.formatted(HtmlSerializer.write(Html.text(export.title())), rows);
    }

    private static Html adapt(Html html) {
        if (html instanceof Html.Untrusted untrusted) {
            return adapt(UntrustedMarkup.clean(untrusted));
        }
        List<Html> children = Trees.children(html).stream().map(Emails::adapt).toList();
        if (!(html instanceof Tag tag)) {
            return html instanceof Html.Fragment ? Html.fragment(children) : html;
        }
        return switch (tag.name()) {
            case "iframe", "video", "audio" -> adapt(linkTo(tag));
            case "input" ->
                Html.text(
                        "checkbox".equals(tag.attributes().get("type"))
                                ? (tag.attributes().has("checked") ? "☑ " : "☐ ")
                                : "");
            case "colgroup" -> Html.NONE;
            default -> restyle(tag).withChildren(children);
        };
    }

    private static Html linkTo(Tag media) {
        return media.attributes().get("src") instanceof String address
                ? Html.tag("a").attr("href", address).add(address)
                : Html.NONE;
    }

    private static Tag restyle(Tag tag) {
        Tag result = Html.tag(AS_DIV.contains(tag.name()) ? "div" : tag.name());
        Props kept = tag.attributes()
                .filter((name, value) -> !name.startsWith("data-") && !name.equals("class") && !name.equals("open"));
        for (int i = 0; i < kept.size(); i++) {
            result = result.attr(kept.keyAt(i), kept.valueAt(i));
        }
        Props styles = Props.copyOf(JsoupView.parseStyles(STYLES.getOrDefault(tag.name(), "")))
                .with(tag.styles());
        for (int i = 0; i < styles.size(); i++) {
            result = result.style(styles.keyAt(i).replace("inline-start", "left"), styles.valueAt(i));
        }
        return result;
    }
}
