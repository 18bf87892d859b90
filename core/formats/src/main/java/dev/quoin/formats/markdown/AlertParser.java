package dev.quoin.formats.markdown;

import dev.quoin.api.markdown.Alert;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.commonmark.node.Block;
import org.commonmark.node.BlockQuote;
import org.commonmark.node.Node;
import org.commonmark.parser.block.AbstractBlockParser;
import org.commonmark.parser.block.AbstractBlockParserFactory;
import org.commonmark.parser.block.BlockContinue;
import org.commonmark.parser.block.BlockStart;
import org.commonmark.parser.block.MatchedBlockParser;
import org.commonmark.parser.block.ParserState;
import org.jspecify.annotations.Nullable;

/** Reads {@code [!NOTE]} on a quote's first line as an empty alert, which then takes the quote's place and content. */
final class AlertParser extends AbstractBlockParser {
    private static final Pattern MARKER = Pattern.compile("(?i)\\[!(NOTE|TIP|IMPORTANT|WARNING|CAUTION)]\\s*");

    private final Alert alert;

    private AlertParser(Alert alert) {
        this.alert = alert;
    }

    /** The alert that a node stands for, or else the node. */
    static Node resolve(Node node) {
        if (!(node instanceof BlockQuote && node.getFirstChild() instanceof Alert alert)) {
            return node;
        }
        while (alert.getNext() != null) {
            alert.appendChild(alert.getNext());
        }
        return alert;
    }

    @Override
    public Block getBlock() {
        return alert;
    }

    @Override
    public @Nullable BlockContinue tryContinue(ParserState state) {
        return BlockContinue.none();
    }

    static final class Factory extends AbstractBlockParserFactory {
        @Override
        public @Nullable BlockStart tryStart(ParserState state, MatchedBlockParser matched) {
            Block container = matched.getMatchedBlockParser().getBlock();
            if (!(container instanceof BlockQuote) || container.getFirstChild() != null || state.getIndent() > 3) {
                return BlockStart.none();
            }
            CharSequence line = state.getLine().getContent();
            Matcher marker = MARKER.matcher(line).region(state.getNextNonSpaceIndex(), line.length());
            return marker.matches()
                    ? BlockStart.of(new AlertParser(
                                    new Alert(Alert.Kind.valueOf(marker.group(1).toUpperCase(Locale.ROOT)))))
                            .atIndex(line.length())
                    : BlockStart.none();
        }
    }
}
