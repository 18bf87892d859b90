package dev.quoin.formats.markdown;

import dev.quoin.api.QuoinException;
import dev.quoin.api.markdown.FrontMatter;
import dev.quoin.core.shared.limits.Headroom;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.ext.footnotes.FootnotesExtension;
import org.commonmark.ext.gfm.strikethrough.StrikethroughExtension;
import org.commonmark.ext.gfm.tables.TablesExtension;
import org.commonmark.node.Node;
import org.commonmark.parser.Parser;

/** Quoin's Markdown: CommonMark with GitHub's additions, footnotes, front matter and math. */
final class Dialect {
    /** Opens the HTML that stands for a block which Markdown cannot say. */
    static final String OWN_BLOCK = "<div data-quoin>";

    /** Front matter begins with a key, which tells it from a rule above a heading. */
    private static final Pattern FRONT_MATTER_START =
            Pattern.compile("---[ \\t]*\\n(?=(#.*\\n|\\n){0,50}[\\w\"'][^\\n:]{0,100}:(\\s|$))");

    private static final Pattern FRONT_MATTER_END = Pattern.compile("\\n(---|\\.\\.\\.)[ \\t]*(\\n|\\z)");

    /** Deep enough for any limit that a host's stack could serve; the reader refuses what is past the real one. */
    private static final int DEEPEST = 1024;

    private static final int LONG_TEXT = 1 << 20;

    /** What the parser keeps for each bracket, in bytes. It offers no look at the heap among those. */
    private static final int BRACKET_COST = 150;

    private static final Parser PARSER = parser(Parser.builder());
    private static final Parser OF_LONG_TEXT =
            parser(Parser.builder().customInlineContentParserFactory(new HeadroomParser()));

    private Dialect() {}

    private static Parser parser(Parser.Builder builder) {
        return builder.extensions(
                        List.of(TablesExtension.create(), StrikethroughExtension.create(), FootnotesExtension.create()))
                .customBlockParserFactory(new TaskParser())
                .customBlockParserFactory(new AlertParser.Factory())
                .customBlockParserFactory(new FormulaBlockParser.Factory())
                .customInlineContentParserFactory(new FormulaParser.Factory())
                .linkProcessor(new PlainLinks())
                .maxOpenBlockParsers(DEEPEST)
                .build();
    }

    static Node parse(String markdown) {
        Matcher start = FRONT_MATTER_START.matcher(markdown);
        Matcher end = FRONT_MATTER_END.matcher(markdown);
        if (!start.lookingAt() || !end.find(start.end())) {
            return parseBody(markdown);
        }
        Node document = parseBody(markdown.substring(end.end()));
        document.prependChild(new FrontMatter(markdown.substring(start.end(), end.start())));
        return document;
    }

    private static Node parseBody(String markdown) {
        try {
            if (markdown.length() < LONG_TEXT) {
                return PARSER.parse(markdown);
            }
            Headroom.require(markdown.chars().filter(c -> c == '[').count() * BRACKET_COST);
            return OF_LONG_TEXT.parseReader(Headroom.reader(markdown));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (IllegalArgumentException e) {
            if (String.valueOf(e.getMessage()).contains("maxCells")) {
                throw new QuoinException(
                        QuoinException.Kind.TOO_LARGE, "over the limit of 1,000,000 cells in a Markdown table");
            }
            throw e;
        }
    }

    static List<Node> children(Node parent) {
        List<Node> children = new ArrayList<>();
        for (Node child = parent.getFirstChild(); child != null; child = child.getNext()) {
            children.add(child);
        }
        return children;
    }
}
