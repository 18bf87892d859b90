package dev.quoin.plugin.mathblock;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quoin.api.editor.Editor;
import dev.quoin.api.format.Format;
import dev.quoin.api.model.Block;
import dev.quoin.api.model.Document;
import dev.quoin.api.model.Props;
import dev.quoin.testkit.TestHost;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LatexTest {
    private final TestHost host = TestHost.of(new MathBlockPlugin());

    @AfterEach
    void nothingFailed() {
        assertThat(host.problems("test")).isEmpty();
        host.close();
    }

    /** A formula, its characters in order, and a selector that its markup must match. */
    @ParameterizedTest
    @CsvSource(delimiterString = " ¦ ", quoteCharacter = '¬', textBlock = """
            \\overbrace{a+b}^{n} ¦ a+b⏞n ¦ mover > mover > mo[stretchy=true]
            \\underbrace{a}_n ¦ a⏟n ¦ munder > munder[accentunder=true]
            a\\overset{?}{=}b\\underset{x}{\\sim}c ¦ a=?b∼xc ¦ munder > mo[lspace=0.2778em]
            \\xrightarrow[u]{o} ¦ →uo ¦ munderover > mo[stretchy=true]
            \\boxed{x} ¦ x ¦ mrow[style*=border]
            a\\bmod b\\pmod{n}\\mod m ¦ amodb(modn)modm ¦ mspace[width=1em]
            \\bigl(x\\Biggr\\}_0 ¦ (x}0 ¦ msub > mrow > mo[minsize=3em]
            \\left<a\\middle|b\\right. ¦ ⟨a|b ¦ mi + mo[stretchy=true]
            \\not=\\not\\in\\not\\subset\\not p ¦ ≠∉⊄p ¦ mrow[style*=linear-gradient] > mi
            \\mathfrak{gH}\\mathcal{AB}\\mathscr L\\mathbb{RA1} ¦ 𝔤ℌ𝒜ℬℒℝ𝔸𝟙 ¦ mn
            \\mathbf{x1\\Gamma}\\mathsf A\\mathtt z\\mathit{h}\\boldsymbol{\\alpha\\varpi\\Omega} ¦ 𝐱𝟏𝚪𝖠𝚣ℎ𝜶𝝕𝛀 ¦ mi
            \\mathrm dx\\Gamma ¦ dxΓ ¦ mi[mathvariant=normal] + mi:not([mathvariant]) + mi[mathvariant=normal]
            {\\color{red}a}b ¦ ab ¦ mrow:has(> mi[style=color:red]) + mi:not([style])
            \\textcolor[RGB]{255,0,9}{a} ¦ a ¦ mi[style*=255,0,9]
            \\colorbox{#ff0}{a $b$} ¦ ab ¦ mrow[style*=background-color:#ff0] > mtext + mrow
            \\tag{1}a=b ¦ a=b(1) ¦ mspace + mtext
            \\tag{1}\\begin{matrix}a\\\\b\\end{matrix} ¦ ab(1) ¦ mtable + mrow
            \\overline{a}\\underline{b}\\overrightarrow{AB}\\ddot x ¦ abAB→x¨ ¦ [style*=border-top] + [style*=border-bottom]
            \\cancel{x}\\phantom{y} ¦ xy ¦ [style*=linear-gradient] + mphantom
            \\sum_{\\substack{a\\\\b}} ¦ ∑ab ¦ munder > mtable > mtr + mtr
            \\cfrac12\\dbinom ab ¦ 12(ab) ¦ mfrac[displaystyle=true] + mrow[displaystyle=true]
            {n\\choose k}{a+1\\over b} ¦ (nk)a+1b ¦ mo + mfrac[linethickness=0]
            \\operatorname*{arg\\,max}_x ¦ argmaxx ¦ munder > mo[movablelimits=true]
            \\int\\limits_a\\sum\\nolimits_b ¦ ∫a∑b ¦ munder:has(mo[movablelimits=false]) + msub
            \\scriptstyle a\\Large b ¦ ab ¦ mi[scriptlevel=1][style=font-size:144%]
            f''+g'^2+h^\\prime ¦ f″+g′2+h′ ¦ msup > mrow > mi + mo
            a\\!b\\hspace{18mu}c\\ d ¦ abcd ¦ mspace[style*=margin-left:-] ~ mspace[width=1.000em]
            \\begin{array}{l|r}a&b\\\\\\hline c&d\\end{array} ¦ abcd ¦ mtr[style*=border-top] > mtd[columnalign=right][style*=border-left]
            \\begin{align}a&=b\\tag{1}\\\\[2pt]&=c\\\\\\end{align} ¦ a=b(1)=c ¦ mtable[displaystyle=true] > mtr:eq(1):last-child
            \\begin{gather*}a\\\\b\\end{gather*} ¦ ab ¦ mtr + mtr
            \\begin{cases}a&b\\end{cases} ¦ {ab ¦ mo + mtable mtd[columnalign=left]
            \\begin{Vmatrix}a\\end{Vmatrix}\\begin{smallmatrix}b\\end{smallmatrix} ¦ ‖a‖b ¦ mtable[scriptlevel=1]
            \\text{a {b} \\textbf{c} 5\\% caf\\'e} % no ¦ abc5%café ¦ mrow[style=font-weight:bold] > mtext
            \\varrho\\hookrightarrow\\preceq\\bigoplus 1+\\dots+n,\\dots ¦ ϱ↪⪯⨁1+⋯+n,… ¦ mo
            a\\unknown{b}\\begin{odd}c\\end{odd}} ¦ a\\unknown{b}\\begin{odd}c\\end{odd}} ¦ mtext
            """)
    void isDrawn(String latex, String characters, String selector) {
        Element math = draw(latex);
        assertThat(math.text().replaceAll("\\p{Z}", "")).isEqualTo(characters);
        assertThat(math.select(selector)).as(math.outerHtml()).isNotEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"red;position:fixed", "url(x)", "var(--x)", "\"><b>", ""})
    void whatIsNoColourIsLeftOut(String color) {
        Element math = draw("\\textcolor{%1$s}{a}\\color{%1$s}b".formatted(color));
        assertThat(math.select("semantics [style]")).isEmpty();
        assertThat(math.text()).isEqualTo("ab");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "{",
                "\\not",
                "\\sqrt[",
                "x^{",
                "\\left(",
                "\\text{$",
                "\\text{{",
                "\\textbf",
                "\\substack",
                "\\begin{odd}",
                "\\begin{pmatrix}a\\over",
                "\\mathop"
            })
    void deepNestingShowsAsWrittenAndAnyOtherReadsBack(String opening) {
        assertThat(draw(opening.repeat(900)).select("code").text()).isEqualTo(opening.repeat(900));
        for (int depth = 1; depth < 50; depth++) {
            assertThat(draw(opening.repeat(depth) + " x").text()).contains("x");
        }
    }

    @Test
    void anyRunOfTokensGivesSoundMarkup() {
        List<String> tokens = List.of(
                ("{ } { } [ ] ^ _ ' & \\\\ $ % \n \\ x 1 . - ~ * 😀 \\frac \\sqrt \\left \\right \\middle \\big "
                                + "\\over \\not \\text \\color \\colorbox \\tag \\limits \\sum \\dots \\begin{array} \\begin{align} \\end \\hline "
                                + "\\substack \\mathbb \\rm \\Huge \\kern \\overset \\xrightarrow \\operatorname \\mathrel \\genfrac \\smash")
                        .split(" "));
        var random = new Random(1);
        for (int i = 0; i < 2000; i++) {
            Element math =
                    draw(random.ints(12, 0, tokens.size()).mapToObj(tokens::get).collect(Collectors.joining()));
            assertThat(math.select("mfrac, mroot, msub, msup, munder, mover"))
                    .allMatch(pair -> pair.childrenSize() == 2);
            assertThat(math.select("msubsup, munderover")).allMatch(triple -> triple.childrenSize() == 3);
        }
    }

    /** The exported markup without its source, once it is clear that it reads back as that source. */
    private Element draw(String latex) {
        try (Editor editor = host.open("")) {
            String html = host.formats()
                    .write(
                            Document.of(
                                    Block.of("MathBlock", editor.buildElement("math-block", Props.of("latex", latex)))),
                            Format.HTML);
            assertThat(host.formats().read(html, Format.HTML))
                    .extracting(block -> block.root().props().get("latex"))
                    .containsExactly(latex);
            Element body = Jsoup.parse(html).body();
            body.select("annotation").remove();
            return body;
        }
    }
}
