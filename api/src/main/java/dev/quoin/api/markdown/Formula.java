package dev.quoin.api.markdown;

import org.commonmark.node.CustomNode;

/** LaTeX within a line: {@code $x^2$}. */
public final class Formula extends CustomNode {
    private final String latex;

    public Formula(String latex) {
        this.latex = latex;
    }

    public String latex() {
        return latex;
    }
}
