package dev.quoin.plugin.mathblock;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quoin.api.plugin.Plugin;
import dev.quoin.testkit.PluginContract;
import org.junit.jupiter.api.Test;

class MathBlockPluginTest extends PluginContract {
    @Override
    protected Plugin plugin() {
        return new MathBlockPlugin();
    }

    @Test
    void formulasAreDrawnAsMathMl() {
        assertThat(host().open("$$\\frac{\\alpha^2}{10}$$").getHTML())
                .contains("<mfrac><msup><mi>α</mi><mn>2</mn></msup><mn>10</mn></mfrac>");
        assertThat(host().open("$$\\left(\\begin{matrix}a&b\\\\c" + "{".repeat(5) + "$$")
                        .getHTML())
                .contains("<mtd>");
    }
}
