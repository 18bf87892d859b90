package dev.quoin.formats.markdown;

import dev.quoin.api.markdown.Formula;
import dev.quoin.api.markdown.FormulaBlock;
import dev.quoin.api.markdown.FrontMatter;
import org.commonmark.ext.footnotes.FootnoteReference;
import org.commonmark.node.Code;
import org.commonmark.node.FencedCodeBlock;
import org.commonmark.node.HtmlBlock;
import org.commonmark.node.HtmlInline;
import org.commonmark.node.IndentedCodeBlock;
import org.commonmark.node.Node;
import org.jspecify.annotations.Nullable;

/** The text of the nodes that hold theirs themselves, and not in children. */
final class Literals {
    private Literals() {}

    static @Nullable String of(Node node) {
        if (node instanceof Code code) {
            return code.getLiteral();
        } else if (node instanceof FencedCodeBlock code) {
            return withoutLastLineEnd(code.getLiteral());
        } else if (node instanceof IndentedCodeBlock code) {
            return withoutLastLineEnd(code.getLiteral());
        } else if (node instanceof HtmlBlock html) {
            return html.getLiteral();
        } else if (node instanceof HtmlInline html) {
            return html.getLiteral();
        } else if (node instanceof Formula formula) {
            return formula.latex();
        } else if (node instanceof FormulaBlock formula) {
            return formula.latex();
        } else if (node instanceof FrontMatter frontMatter) {
            return frontMatter.yaml();
        } else if (node instanceof FootnoteReference reference) {
            return "[^" + reference.getLabel() + "]";
        }
        return null;
    }

    private static String withoutLastLineEnd(@Nullable String text) {
        return text == null ? "" : text.endsWith("\n") ? text.substring(0, text.length() - 1) : text;
    }
}
