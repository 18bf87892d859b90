package dev.quoin.plugin.common.math;

import static dev.quoin.api.html.Html.tag;

import dev.quoin.api.html.Html;

/**
 * Turns LaTeX's math into MathML Core: {@code \frac{a}{b}} gives an {@code mfrac}. An unknown command shows as written,
 * and so does a whole formula that is too long or too deep.
 */
final class Latex {
    private static final int LONGEST = 20_000;

    /** Nothing stretches without a math font, and Chromium's own "math" is one font, which a system may lack. */
    private static final String FONTS =
            "Cambria Math,STIX Two Math,Latin Modern Math,Noto Sans Math,DejaVu Math TeX Gyre,math";

    private Latex() {}

    static Html toMathMl(String source, boolean block) {
        if (source.length() > LONGEST || source.isBlank()) {
            return tag("code").add(source);
        }
        try {
            return tag("math")
                    .attr("display", block ? "block" : null)
                    .style("font-family", FONTS)
                    .add(tag("semantics")
                            .add(new Parser(source, block).formula())
                            .add(tag("annotation")
                                    .attr("encoding", "application/x-tex")
                                    .add(source)));
        } catch (Parser.TooDeep e) {
            return tag("code").add(source);
        }
    }
}
