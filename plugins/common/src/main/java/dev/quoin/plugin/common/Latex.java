package dev.quoin.plugin.common;

import static dev.quoin.api.html.Html.tag;

import dev.quoin.api.html.Html;
import dev.quoin.api.html.Tag;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Turns the common part of LaTeX's math into MathML: {@code \frac{a}{b}} gives an {@code mfrac}. The rest shows as written. */
final class Latex {
    private static final int DEEPEST = 60;
    private static final int LONGEST = 20_000;
    private static final Pattern TOKEN = Pattern.compile(
            "\\\\(?:text\\w*|operatorname|mbox|begin|end|math(?:bb|rm|bf))\\{[^{}]*}|\\\\[A-Za-z]+|\\\\.|\\S",
            Pattern.DOTALL);
    private static final Set<String> ROW_ENDS = Set.of("}", "&", "\\\\", "\\right");
    private static final Map<String, String> FENCES =
            Map.of("pmatrix", "()", "bmatrix", "[]", "Bmatrix", "{}", "vmatrix", "||", "cases", "{ ");

    private final Deque<String> tokens;
    private int depth;

    private Latex(String source) {
        tokens = TOKEN.matcher(source)
                .results()
                .map(MatchResult::group)
                .collect(Collectors.toCollection(ArrayDeque::new));
    }

    static Html toMathMl(String source, boolean block) {
        if (source.length() > LONGEST || source.isBlank()) {
            return tag("code").add(source);
        }
        var parser = new Latex(source);
        List<Html> parts = new ArrayList<>();
        while (!parser.tokens.isEmpty()) {
            parts.add(parser.table());
            parser.tokens.pollFirst();
        }
        return tag("math")
                .attr("display", block ? "block" : null)
                .add(tag("semantics")
                        .add(tag("mrow").add(parts))
                        .add(tag("annotation")
                                .attr("encoding", "application/x-tex")
                                .add(source)));
    }

    /** Rows and cells, or just a row where there is no {@code &} or line break. */
    private Html table() {
        List<Html> rows = new ArrayList<>();
        List<Html> cells = new ArrayList<>();
        while (true) {
            Tag cell = row("");
            if (rows.isEmpty() && cells.isEmpty() && !at("&") && !at("\\\\")) {
                return cell;
            }
            cells.add(tag("mtd").add(cell));
            if (!take("&")) {
                rows.add(tag("mtr").add(cells));
                cells = new ArrayList<>();
                if (!take("\\\\")) {
                    return tag("mtable").add(rows);
                }
            }
        }
    }

    private Tag row(String until) {
        List<Html> items = new ArrayList<>();
        while (!atRowEnd() && !at(until)) {
            boolean limits = LatexSymbols.takesLimits(tokens.getFirst());
            items.add(scripts(at("^") || at("_") ? tag("mrow") : number(), limits));
        }
        return tag("mrow").add(items);
    }

    private Html number() {
        var digits = new StringBuilder();
        while (!tokens.isEmpty() && tokens.getFirst().matches(digits.isEmpty() ? "\\d" : "[\\d.]")) {
            digits.append(tokens.removeFirst());
        }
        return digits.isEmpty() ? atom() : tag("mn").add(digits.toString());
    }

    private Html scripts(Html base, boolean limits) {
        Html below = take("_") ? atom() : null;
        Html above = take("^") ? atom() : null;
        below = below == null && take("_") ? atom() : below;
        if (below != null && above != null) {
            return tag(limits ? "munderover" : "msubsup").add(List.of(base, below, above));
        }
        return below != null
                ? tag(limits ? "munder" : "msub").add(List.of(base, below))
                : above != null ? tag(limits ? "mover" : "msup").add(List.of(base, above)) : base;
    }

    private Html atom() {
        if (atRowEnd()) {
            return tag("mrow");
        }
        String token = tokens.removeFirst();
        Html atom = ++depth > DEEPEST ? tag("mtext").add(token) : atom(token);
        depth--;
        return atom;
    }

    private Html atom(String token) {
        if (token.length() > 2 && token.endsWith("}")) {
            return withText(
                    token.substring(1, token.indexOf('{')),
                    token.substring(token.indexOf('{') + 1, token.length() - 1));
        }
        return switch (token) {
            case "{" -> closedBy(row(""), "}");
            case "\\frac", "\\dfrac", "\\tfrac" -> tag("mfrac").add(atom()).add(atom());
            case "\\binom" ->
                fenced("(", tag("mfrac").attr("linethickness", 0).add(atom()).add(atom()), ")");
            case "\\sqrt" ->
                take("[") ? root(closedBy(row("]"), "]")) : tag("msqrt").add(atom());
            case "\\left" -> fenced(delimiter(), closedBy(table(), "\\right"), delimiter());
            case "\\mathbf", "\\mathrm", "\\mathit", "\\mathcal", "\\mathsf", "\\boldsymbol" -> atom();
            default ->
                LatexSymbols.accent(token)
                        .<Html>map(mark -> tag("mover")
                                .attr("accent", "true")
                                .add(atom())
                                .add(tag("mo").add(mark)))
                        .orElseGet(() -> LatexSymbols.draw(token));
        };
    }

    private Html withText(String command, String text) {
        if (command.equals("begin")) {
            Html body = table();
            if (!tokens.isEmpty() && tokens.getFirst().startsWith("\\end{")) {
                tokens.removeFirst();
            }
            String fences = FENCES.getOrDefault(text, "  ");
            return fenced(
                    fences.substring(0, 1).strip(), body, fences.substring(1).strip());
        }
        return command.startsWith("text") || command.equals("mbox")
                ? tag("mtext").add(text.replace(' ', '\u00A0'))
                : tag("mi")
                        .attr("mathvariant", "normal")
                        .style("font-weight", command.equals("mathbf") ? "bold" : null)
                        .add(command.equals("mathbb") ? LatexSymbols.doubleStruck(text) : text);
    }

    private Html root(Html degree) {
        return tag("mroot").add(atom()).add(degree);
    }

    private String delimiter() {
        String token = tokens.isEmpty() ? "." : tokens.removeFirst();
        return token.equals(".") ? "" : LatexSymbols.operator(token);
    }

    private static Html fenced(String open, Html body, String close) {
        return tag("mrow").add(tag("mo").add(open)).add(body).add(tag("mo").add(close));
    }

    private Html closedBy(Html parsed, String closing) {
        take(closing);
        return parsed;
    }

    private boolean atRowEnd() {
        return tokens.isEmpty()
                || ROW_ENDS.contains(tokens.getFirst())
                || tokens.getFirst().startsWith("\\end{");
    }

    private boolean at(String token) {
        return token.equals(tokens.peekFirst());
    }

    private boolean take(String token) {
        return at(token) && tokens.pollFirst() != null;
    }
}
