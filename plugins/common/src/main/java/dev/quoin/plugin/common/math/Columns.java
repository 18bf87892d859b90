package dev.quoin.plugin.common.math;

import static dev.quoin.api.html.Html.tag;

import dev.quoin.api.html.Tag;
import dev.quoin.plugin.common.math.atoms.Atom;
import dev.quoin.plugin.common.math.source.Tokens;
import java.util.ArrayList;
import java.util.List;

/**
 * How a table's cells are laid out. Columns past the last of these begin again with the first.
 *
 * @param ruleAfter the rule after the last column, or the empty string
 */
record Columns(List<Column> all, String ruleAfter, boolean display) {
    static final String DASHED = "0.06em dashed";

    private static final String USUAL = "0.5ex 0.4em";

    static final Columns ALIGNED = new Columns(
            List.of(new Column("right", "", "0.5ex 0 0.5ex 1em"), new Column("left", "", "0.5ex 1em 0.5ex 0")),
            "",
            true);
    static final Columns TOUCHING =
            new Columns(List.of(new Column("right", "", "0.5ex 0"), new Column("left", "", "0.5ex 0")), "", true);
    static final Columns GATHERED = new Columns(List.of(new Column("", "", "0.5ex 0")), "", true);
    static final Columns CASES = new Columns(List.of(new Column("left", "", "0.5ex 0.8em 0.5ex 0.2em")), "", false);

    /** An empty side is the middle. */
    record Column(String side, String ruleBefore, String padding) {}

    /** From an array's specification, such as {@code l|cr}. */
    static Columns of(String specification) {
        List<Column> columns = new ArrayList<>();
        String rule = "";
        var tokens = new Tokens(specification);
        for (String token = tokens.next(); !token.isEmpty(); token = tokens.next()) {
            switch (token) {
                case "|" -> rule = Boxes.LINE;
                case ":" -> rule = DASHED;
                case "{" -> tokens.verbatimUntil("}");
                case "l", "c", "r", "p" -> {
                    columns.add(new Column(side(token), rule, USUAL));
                    rule = "";
                }
                default -> {}
            }
        }
        return new Columns(columns.isEmpty() ? List.of(new Column("", "", USUAL)) : columns, rule, false);
    }

    /** Lines close together, as under a sum. */
    static Columns stacked(String letter) {
        return new Columns(List.of(new Column(side(letter), "", "0.1ex 0")), "", false);
    }

    private static String side(String letter) {
        return letter.equals("c") ? "" : letter.equals("r") ? "right" : "left";
    }

    Tag draw(Parser parser, List<Tables.Line> given) {
        Tables.Line last = given.get(given.size() - 1);
        // A break at the end starts no line, though a rule may follow it.
        boolean ended = given.size() > 1 && last.cells().equals(List.of(List.of())) && last.label() == null;
        List<Tables.Line> lines = ended ? given.subList(0, given.size() - 1) : given;
        int width = lines.stream().mapToInt(line -> line.cells().size()).max().orElse(0);
        List<Tag> rows = new ArrayList<>();
        for (Tables.Line line : lines) {
            List<Tag> cells = new ArrayList<>();
            for (int i = 0; i < line.cells().size(); i++) {
                cells.add(cell(parser, line.cells().get(i), i, width));
            }
            Tag label = line.label();
            if (label != null) {
                if (cells.size() < width) {
                    cells.add(tag("mtd").attr("columnspan", width - cells.size()));
                }
                cells.add(tag("mtd").add(label));
            }
            rows.add(tag("mtr").style("border-top", line.rule()).add(cells));
        }
        boolean ruled = given.stream().anyMatch(line -> !line.rule().isEmpty());
        return tag("mtable")
                .attr("displaystyle", display ? "true" : null)
                .style("border-collapse", ruled ? "collapse" : "")
                .style("border-bottom", ended ? last.rule() : "")
                .style("border-right", ruleAfter)
                .add(rows);
    }

    private Tag cell(Parser parser, List<Atom> content, int index, int width) {
        Column column = all.get(index % all.size());
        List<Atom> atoms = new ArrayList<>(content);
        Tag cell = tag("mtd").style("padding", column.padding().equals(USUAL) ? "" : column.padding());
        if (equals(ALIGNED) || equals(TOUCHING)) {
            // The sign in "a &= b" stands between two things, though it is the first in its cell.
            if (index % 2 == 1) {
                atoms.add(0, Atom.of(tag("mi")));
            }
            cell = cell.style("padding-left", index == 0 ? "0" : "")
                    .style("padding-right", index == width - 1 ? "0" : "");
        }
        // Firefox goes by the attribute, and Chromium by its own value of the style.
        return cell.attrIfAny("columnalign", column.side())
                .style("text-align", column.side().isEmpty() ? "" : "-webkit-" + column.side())
                .style("border-left", column.ruleBefore())
                .add(parser.join(atoms));
    }
}
