package dev.quoin.formats.markdown;

import dev.quoin.api.markdown.Formula;
import dev.quoin.api.markdown.FormulaBlock;
import dev.quoin.api.markdown.FrontMatter;
import dev.quoin.formats.common.Addresses;
import java.util.regex.Pattern;
import org.commonmark.ext.footnotes.FootnoteDefinition;
import org.commonmark.ext.footnotes.FootnoteReference;
import org.commonmark.node.Image;
import org.commonmark.node.Link;
import org.commonmark.node.Node;
import org.commonmark.node.Paragraph;

/** Says whether a plugin's node would read back as it is, and be harmless to a reader that does not know its syntax. */
final class Printable {
    private static final Pattern ACTIVE = Pattern.compile(
            "(?i)<(script|iframe|object|embed|style|svg|link|meta|base|form)[\\s/>]|<[a-z][^<>]{0,500}[\\s/\"']on\\w+\\s*=|(script|[(<\"'=]\\s*data)\\s*:|&(#|colon|tab|newline)");
    private static final Pattern LABEL = Pattern.compile("[^\\s\\[\\]\\\\<>&`]{1,200}");

    private Printable() {}

    static boolean isBlock(Node node, Node parent) {
        if (node instanceof FrontMatter matter) {
            return parent instanceof org.commonmark.node.Document
                    && parent.getFirstChild() == null
                    && !ACTIVE.matcher(matter.yaml()).find()
                    && Dialect.parse("---\n" + matter.yaml() + "\n---\n").getFirstChild() instanceof FrontMatter read
                    && read.yaml().equals(matter.yaml());
        }
        if (node instanceof FormulaBlock formula) {
            String latex = formula.latex();
            return !ACTIVE.matcher(latex).find()
                    && !latex.contains(FormulaBlockParser.FENCE)
                    && latex.equals(latex.strip())
                    && latex.lines().noneMatch(String::isBlank);
        }
        if (node instanceof Paragraph && node.getFirstChild() instanceof Image image && image == node.getLastChild()) {
            return isInline(image);
        }
        return !(node instanceof FootnoteDefinition definition)
                || LABEL.matcher(definition.getLabel()).matches();
    }

    static boolean isInline(Node node) {
        if (node instanceof Formula formula) {
            return FormulaParser.fitsOneLine(formula.latex())
                    && !ACTIVE.matcher(formula.latex()).find();
        }
        if (node instanceof FootnoteReference reference) {
            return LABEL.matcher(reference.getLabel()).matches();
        }
        String address = node instanceof Link link
                ? link.getDestination()
                : node instanceof Image image ? image.getDestination() : null;
        return !(node instanceof org.commonmark.node.Block) && (address == null || !Addresses.isActive(address));
    }
}
