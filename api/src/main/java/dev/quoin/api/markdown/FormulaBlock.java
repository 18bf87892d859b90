package dev.quoin.api.markdown;

import org.commonmark.node.CustomBlock;

/** LaTeX between two lines of {@code $$}. */
public final class FormulaBlock extends CustomBlock {
    private final String latex;

    public FormulaBlock(String latex) {
        this.latex = latex;
    }

    public String latex() {
        return latex;
    }
}
