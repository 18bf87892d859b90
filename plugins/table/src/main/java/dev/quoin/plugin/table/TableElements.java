package dev.quoin.plugin.table;

import static dev.quoin.api.html.Html.tag;

import dev.quoin.api.html.Html;
import dev.quoin.api.html.HtmlElement;
import dev.quoin.api.model.Element;
import dev.quoin.api.model.Prop;
import dev.quoin.api.model.Props;
import dev.quoin.api.plugin.ElementSpec;
import dev.quoin.api.plugin.RenderContext;
import java.math.BigDecimal;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.commonmark.ext.gfm.tables.TableBlock;
import org.commonmark.ext.gfm.tables.TableCell;
import org.commonmark.ext.gfm.tables.TableRow;
import org.jspecify.annotations.Nullable;

/** The table, its rows and its cells, with their props and their HTML. */
final class TableElements {
    enum Horizontal {
        LEFT,
        CENTER,
        RIGHT
    }

    enum Vertical {
        TOP,
        MIDDLE,
        BOTTOM
    }

    static final int COLUMN_WIDTH = 200;
    static final Prop<Boolean> HEADER_ROW = Prop.ofBoolean("headerRow", false).label("Header row");
    static final Prop<Boolean> HEADER_COLUMN =
            Prop.ofBoolean("headerColumn", false).label("Header column");
    static final Prop<List<Integer>> WIDTHS = Prop.ofList("columnWidths", Prop.ofInt("width", COLUMN_WIDTH), List.of())
            .optional();
    static final Prop<Boolean> AS_HEADER = Prop.ofBoolean("asHeader", false).hidden();
    static final Prop<Integer> COL_SPAN = Prop.ofInt("colSpan", 1).optional().hidden();
    static final Prop<Integer> ROW_SPAN = Prop.ofInt("rowSpan", 1).optional().hidden();
    static final Prop<Horizontal> ALIGN =
            Prop.ofEnum("align", Horizontal.LEFT).optional().hidden();
    static final Prop<Vertical> VERTICAL_ALIGN =
            Prop.ofEnum("verticalAlign", Vertical.TOP).optional().hidden();
    static final Prop<String> BACKGROUND =
            Prop.ofColor("backgroundColor", "").optional().hidden();
    static final Prop<String> COLOR = Prop.ofColor("color", "").optional().hidden();

    /** What spreadsheets and word processors spell out for a cell that has no colours. */
    private static final Pattern NO_COLOR =
            Pattern.compile("(?i)black|#000(000)?|rgb\\(0, ?0, ?0\\)|windowtext|inherit|initial|currentcolor");

    private static final Pattern NO_BACKGROUND = Pattern.compile(
            "(?i)|white|#fff(fff)?|rgb\\(255, ?255, ?255\\)|rgba\\(.*, ?0\\)|transparent|none|inherit|initial");

    static final ElementSpec CELL = ElementSpec.text("table-data-cell")
            .prop(AS_HEADER, COL_SPAN, ROW_SPAN, ALIGN, VERTICAL_ALIGN, BACKGROUND, COLOR)
            .injectElementsFromPlugins("*")
            .render(TableElements::drawCell)
            .readHtml("td", TableElements::readCell)
            .readHtml("th", TableElements::readCell)
            .readMarkdown(TableCell.class, TableMarkdown::readCell);

    static final ElementSpec ROW = ElementSpec.container("table-row", CELL)
            .render((row, content) -> tag("tr").add(content))
            .readHtml("tr")
            .readMarkdown(TableRow.class, row -> TableMarkdown.isBlankHeader(row) ? null : Props.EMPTY)
            .writeText((row, context) ->
                    row.elements().stream().map(Element::plainText).collect(Collectors.joining("\t")));

    static final ElementSpec TABLE = ElementSpec.container("table", ROW)
            .prop(HEADER_ROW, HEADER_COLUMN, WIDTHS)
            .render(TableElements::drawTable)
            .readHtml("table", TableElements::readTable)
            .readMarkdown(
                    TableBlock.class,
                    table -> Props.of(
                            HEADER_ROW,
                            !TableMarkdown.isBlankHeader(table.getFirstChild().getFirstChild())))
            .writeMarkdown(TableMarkdown::write);

    private TableElements() {}

    /** Widths are written as shares, so that a table fits the page. */
    private static Html drawTable(Element table, Html content) {
        List<Integer> widths = table.get(WIDTHS);
        double total = Math.max(1, widths.stream().mapToDouble(width -> width).sum());
        Html columns = widths.isEmpty()
                ? Html.NONE
                : tag("colgroup")
                        .add(widths.stream()
                                .map(width -> tag("col").style("width", percent(width / total)))
                                .toList());
        return tag("table")
                .data("header-row", String.valueOf(table.get(HEADER_ROW)))
                .add(columns)
                .add(tag("tbody").add(content));
    }

    private static String percent(double share) {
        return BigDecimal.valueOf(Math.round(1000 * share), 1)
                        .stripTrailingZeros()
                        .toPlainString() + "%";
    }

    private static Html drawCell(Element cell, Html content, RenderContext context) {
        List<Element> around = context.ancestors();
        boolean header = cell.get(AS_HEADER)
                || (around.size() > 1
                        && ((around.get(1).get(HEADER_ROW)
                                        && around.get(1).children().get(0) == around.get(0))
                                || (around.get(1).get(HEADER_COLUMN)
                                        && around.get(0).children().get(0) == cell)));
        return tag(header ? "th" : "td")
                .attr("colspan", cell.get(COL_SPAN) > 1 ? cell.get(COL_SPAN) : null)
                .attr("rowspan", cell.get(ROW_SPAN) > 1 ? cell.get(ROW_SPAN) : null)
                .style("text-align", cell.find(ALIGN).orElse(null))
                .style("vertical-align", cell.find(VERTICAL_ALIGN).orElse(null))
                .style("background-color", cell.get(BACKGROUND))
                .style("color", cell.get(COLOR))
                .add(content);
    }

    /** A table that only lays out a page, as in email, gives up its content. */
    private static @Nullable Props readTable(HtmlElement table) {
        if (table.attr("role").equals("presentation")) {
            return null;
        }
        return Props.of(
                HEADER_ROW,
                table.hasAttr("data-header-row")
                        ? table.attr("data-header-row").equals("true")
                        : table.find("tr")
                                .filter(row -> row.isIn("thead")
                                        || row.children().stream().allMatch(cell -> cell.is("th")))
                                .isPresent());
    }

    private static Props readCell(HtmlElement cell) {
        Props props = Props.of(AS_HEADER, cell.is("th"));
        props = cell.intAttr("colspan").orElse(1) > 1
                ? props.with(COL_SPAN, cell.intAttr("colspan").orElse(1))
                : props;
        props = cell.intAttr("rowspan").orElse(1) > 1
                ? props.with(ROW_SPAN, cell.intAttr("rowspan").orElse(1))
                : props;
        String background =
                cell.style("background-color").isEmpty() ? cell.attr("bgcolor") : cell.style("background-color");
        boolean filled = !NO_BACKGROUND.matcher(background).matches();
        props = filled ? props.with(BACKGROUND, background) : props;
        String color = cell.style("color");
        props = color.isEmpty() || (!filled && NO_COLOR.matcher(color).matches()) ? props : props.with(COLOR, color);
        Horizontal align =
                ALIGN.decode(cell.style("text-align").isEmpty() ? cell.attr("align") : cell.style("text-align"));
        return align == null ? props : props.with(ALIGN, align);
    }
}
