package dev.quoin.plugin.common.math;

import static dev.quoin.api.html.Html.tag;

import dev.quoin.api.html.Tag;
import dev.quoin.plugin.common.math.atoms.Atom;
import dev.quoin.plugin.common.math.source.Tokens;
import dev.quoin.plugin.common.math.source.Values;
import dev.quoin.plugin.common.math.source.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Environments, and whatever else has several lines. */
final class Tables {
    private static final Map<String, String> MATRICES = Words.pairs(
            "matrix,smallmatrix .. pmatrix,psmallmatrix () bmatrix,bsmallmatrix [] Bmatrix {} vmatrix || Vmatrix ‖‖");
    private static final Pattern GAP = Pattern.compile("\\*?(\\[" + Values.LENGTH.pattern() + "])?");

    private Tables() {}

    /** A line of a table, with the rules above it and its {@code \tag}. */
    record Line(
            List<List<Atom>> cells, String rule, @Nullable Tag label) {}

    static void addTo(BiConsumer<String, Function<Parser, Atom>> define) {
        define.accept("begin", Tables::environment);
        define.accept("substack", parser -> {
            parser.tokens.take("{");
            Tag stack = Columns.stacked("c").draw(parser, read(parser));
            parser.tokens.take("}");
            return Atom.of(stack);
        });
        define.accept("tag", parser -> {
            boolean bare = parser.tokens.take("*");
            parser.label = tag("mrow")
                    .add(Atom.space("2em").markup())
                    .add(tag("mtext").add(bare ? "" : "("))
                    .add(Prose.argument(parser))
                    .add(tag("mtext").add(bare ? "" : ")"));
            return Atom.NOTHING;
        });
        define.accept("label", parser -> {
            parser.tokens.verbatim();
            return Atom.NOTHING;
        });
        define.accept("nonumber notag", parser -> Atom.NOTHING);
    }

    /** The atoms of a group, or one table if it has cells or line breaks. */
    static List<Atom> lines(Parser parser) {
        List<Line> lines = read(parser);
        boolean cells = lines.stream().anyMatch(line -> line.cells().size() > 1);
        if (lines.size() == 1 && !cells) {
            Tag label = lines.get(0).label();
            parser.label = label == null ? parser.label : label;
            return lines.get(0).cells().get(0);
        }
        return List.of(Atom.of((cells ? Columns.ALIGNED : Columns.GATHERED).draw(parser, lines)));
    }

    private static List<Line> read(Parser parser) {
        Tokens tokens = parser.tokens;
        List<Line> lines = new ArrayList<>();
        Tag outerLabel = parser.label;
        do {
            parser.label = null;
            String rule = "";
            while (tokens.peek().equals("\\hline") || tokens.peek().equals("\\hdashline")) {
                rule = tokens.next().equals("\\hline") ? Boxes.LINE : Columns.DASHED;
            }
            List<List<Atom>> cells = new ArrayList<>();
            do {
                cells.add(parser.row(""));
            } while (tokens.take("&"));
            lines.add(new Line(cells, rule, parser.label));
        } while (takeBreak(tokens));
        parser.label = outerLabel;
        return lines;
    }

    private static boolean takeBreak(Tokens tokens) {
        boolean found = tokens.take("\\\\") || tokens.take("\\cr") || tokens.take("\\newline");
        if (found) {
            tokens.takeMatch(GAP);
        }
        return found;
    }

    private static Atom unknown(Parser parser, String name) {
        List<Atom> atoms = new ArrayList<>(List.of(Atom.text("\\begin{" + name + "}")));
        atoms.addAll(lines(parser));
        if (parser.tokens.take("\\end")) {
            atoms.add(Atom.text(parser.tokens.asWritten("\\end")));
        }
        return Atom.of(parser.join(atoms));
    }

    private static Atom environment(Parser parser) {
        Tokens tokens = parser.tokens;
        String written = tokens.verbatim();
        String name = written.replace("*", "");
        Columns columns = switch (name) {
            case "array", "darray" -> {
                tokens.option();
                yield Columns.of(tokens.verbatim());
            }
            case "subarray" -> Columns.stacked(tokens.verbatim());
            case "aligned", "align", "split", "flalign" -> Columns.ALIGNED;
            case "alignat", "alignedat" -> {
                tokens.verbatim();
                yield Columns.TOUCHING;
            }
            case "eqnarray" -> Columns.of("rcl");
            case "gather", "gathered", "equation", "multline", "displaymath" -> Columns.GATHERED;
            case "cases", "rcases", "dcases", "drcases" -> Columns.CASES;
            default -> MATRICES.containsKey(name) ? Columns.of(written.endsWith("*") ? tokens.option() : "") : null;
        };
        if (columns == null) {
            return unknown(parser, written);
        }
        Tag table = columns.draw(parser, read(parser));
        if (tokens.take("\\end")) {
            tokens.verbatim();
        }
        if (Set.of("darray", "dcases", "drcases", "eqnarray").contains(name)) {
            table = table.attr("displaystyle", "true");
        }
        String fences =
                name.endsWith("rcases") ? ".}" : name.endsWith("cases") ? "{." : MATRICES.getOrDefault(name, "..");
        return Atom.of(Fences.around(
                fences.substring(0, 1),
                name.endsWith("smallmatrix") ? table.attr("scriptlevel", 1) : table,
                fences.substring(1)));
    }
}
