package dev.quoin.formats.markdown;

import dev.quoin.api.markdown.Formula;
import java.util.Set;
import org.commonmark.parser.beta.InlineContentParser;
import org.commonmark.parser.beta.InlineContentParserFactory;
import org.commonmark.parser.beta.InlineParserState;
import org.commonmark.parser.beta.ParsedInline;
import org.commonmark.parser.beta.Position;
import org.commonmark.parser.beta.Scanner;
import org.jspecify.annotations.Nullable;

/** Reads {@code $x^2$} and {@code $$x^2$$} within a line, and leaves "$5 or $6" as it is. */
final class FormulaParser implements InlineContentParser {
    @Override
    public @Nullable ParsedInline tryParse(InlineParserState state) {
        Scanner scanner = state.scanner();
        int before = scanner.peekPreviousCodePoint();
        int fence = scanner.matchMultiple('$');
        if (Character.isLetterOrDigit(before) || before == '$' || fence > 2 || Character.isWhitespace(scanner.peek())) {
            return ParsedInline.none();
        }
        Position start = scanner.position();
        while (scanner.hasNext() && "$`\n".indexOf(scanner.peek()) < 0) {
            scanner.next('\\');
            if (scanner.hasNext()) {
                scanner.next();
            }
        }
        String latex = scanner.getSource(start, scanner.position()).getContent();
        boolean closes = scanner.matchMultiple('$') == fence && !Character.isLetterOrDigit(scanner.peek());
        return closes && fitsOneLine(latex)
                ? ParsedInline.of(new Formula(latex), scanner.position())
                : ParsedInline.none();
    }

    static boolean fitsOneLine(String latex) {
        return !latex.isEmpty()
                && latex.equals(latex.strip())
                && !latex.contains("](")
                && latex.replaceAll("\\\\.", "").chars().noneMatch(c -> "$`\n\\".indexOf(c) >= 0);
    }

    static final class Factory implements InlineContentParserFactory {
        @Override
        public Set<Character> getTriggerCharacters() {
            return Set.of('$');
        }

        @Override
        public InlineContentParser create() {
            return new FormulaParser();
        }
    }
}
