package dev.quoin.plugin.tableofcontents;

import static dev.quoin.api.html.Html.tag;

import dev.quoin.api.html.Html;
import dev.quoin.api.html.Tag;
import dev.quoin.api.model.Block;
import dev.quoin.api.model.Element;
import dev.quoin.api.model.Inlines;
import dev.quoin.api.model.Prop;
import dev.quoin.api.model.Props;
import dev.quoin.api.plugin.ElementSpec;
import dev.quoin.api.plugin.Plugin;
import dev.quoin.api.plugin.PluginSpec;
import dev.quoin.api.plugin.RenderContext;
import dev.quoin.api.plugin.Resource;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.osgi.service.component.annotations.Component;

/** Links to the document's headings, made anew each time that it is drawn. */
@Component
public final class TableOfContentsPlugin implements Plugin {
    private static final Prop<Integer> DEPTH = Prop.ofInt("depth", 3).label("Levels");
    private static final Prop<String> TITLE =
            Prop.ofString("title", "Table of Contents").label("Title");
    private static final Prop<List<String>> HEADING_TYPES =
            Prop.ofList("headingTypes", Prop.ofString("type", ""), List.of("HeadingOne", "HeadingTwo", "HeadingThree"));
    private static final Prop<Boolean> NUMBERS =
            Prop.ofBoolean("showNumbers", false).label("Show numbers");
    private static final Prop<Boolean> COLLAPSIBLE =
            Prop.ofBoolean("collapsible", false).label("Collapsible");

    @Override
    public PluginSpec spec() {
        return PluginSpec.block("TableOfContents")
                .display("Table of contents", "List the document's headings")
                .icon("☰")
                .symbol("table-of-contents")
                .keywords("toc", "contents", "outline")
                .stylesheet(Resource.of(getClass(), "table-of-contents.css"))
                .root(ElementSpec.voidBlock("table-of-contents")
                        .prop(DEPTH, TITLE, HEADING_TYPES, NUMBERS, COLLAPSIBLE)
                        .toPlainText(contents -> contents.get(TITLE))
                        .render((contents, content, context) -> draw(contents, context)))
                .initializeDataFromFragment(fragment ->
                        Inlines.isEmpty(fragment) ? Props.EMPTY : Props.of(TITLE, Inlines.plainText(fragment)))
                .build();
    }

    private static Html draw(Element contents, RenderContext context) {
        List<String> types = contents.get(HEADING_TYPES);
        int[] counts = new int[types.size()];
        List<Html> entries = new ArrayList<>();
        for (Block block : context.document()) {
            int level = types.indexOf(block.type());
            if (level >= 0 && level < contents.get(DEPTH) && !block.plainText().isBlank()) {
                counts[level]++;
                Arrays.fill(counts, level + 1, counts.length, 0);
                String number = Arrays.stream(counts)
                        .filter(count -> count > 0)
                        .mapToObj(String::valueOf)
                        .collect(Collectors.joining(".", "", " "));
                entries.add(tag("li")
                        .style("margin-left", level == 0 ? null : level + "em")
                        .add(tag("a").attr("href", "#" + context.anchor(block))
                                .add((contents.get(NUMBERS) ? number : "") + block.plainText())));
            }
        }
        Tag list =
                tag("ul").style("list-style", "none").style("padding-left", 0).add(entries);
        Tag nav = tag("nav").addClass("q-contents").attr("aria-label", contents.get(TITLE));
        return contents.get(COLLAPSIBLE)
                ? nav.add(tag("details")
                        .attr("open", true)
                        .add(tag("summary").add(contents.get(TITLE)))
                        .add(list))
                : nav.add(tag("strong").add(contents.get(TITLE))).add(list);
    }
}
