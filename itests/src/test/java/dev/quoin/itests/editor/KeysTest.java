package dev.quoin.itests.editor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quoin.api.editor.EditorPath;
import dev.quoin.itests.support.EditorCase;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KeysTest extends EditorCase {
    private static String lines(String written) {
        return written.replace("⏎", "\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', ignoreLeadingAndTrailingWhitespace = false, quoteCharacter = '"', textBlock = """
            "# Title⏎- one⏎**two** x"→"# Title⏎⏎- one⏎- **two** x"
            "#### h"→"#### h"
            7. a⏎b→7. a⏎8. b
            [x] a⏎b→- [x] a⏎- [ ] b
            - [] a→- [ ] a
            > q⏎p→> q⏎⏎p
            a⏎---b→a⏎⏎---⏎⏎b
            ```# **a**⏎b→```javascript⏎# **a**⏎b⏎```
            *a* _b_ ~~c~~ `*d*` e→*a* *b* ~~c~~ `*d*` e
            2*3*4 snake_case_name a * b *→2\\*3\\*4 snake_case_name a * b \\*
            [a](/u) $$x$$ :rocket: :nope: 10:30:→[a](/u) $x$ 🚀 :nope: 10:30:
            p text code a # b→p text code a # b
            - a⏎⏎b→- a⏎⏎b
            """)
    void typing(String typed, String markdown) {
        check("", e -> e.typeText(lines(typed)), lines(markdown));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', ignoreLeadingAndTrailingWhitespace = false, quoteCharacter = '"', textBlock = """
            "# a‸"→Enter→"# a⏎⏎‸"
            "# a‸b"→Enter→"# a⏎⏎# ‸b"
            - a‸⏎  - b→Enter→- a⏎  - ‸⏎  - b
            - a⏎  - ‸→Enter→- a⏎- ‸
            - [x] ‸a→Enter→- [ ]⏎- [x] ‸a
            a⟦b⟧c→Enter→a⏎⏎‸c
            a‸b→Shift+Enter→a\\⏎‸b
            ```⏎a‸⏎```→Ctrl+Enter→```⏎a⏎```⏎⏎‸
            ```⏎‸a⏎```→Tab→```⏎  ‸a⏎```
            a⏎⏎# ‸b→Backspace→a⏎⏎‸b
            "# a⏎⏎‸b"→Backspace→"# a‸b"
            a‸⏎⏎# b→Delete→a‸b
            a $x$ ‸→Backspace→a $x$‸
            a $x$‸→Backspace→a ‸
            - a⏎- b‸→Tab→- a⏎  - b‸
            - a⏎  - b‸→Shift+Tab→- a⏎- b‸
            - a⏎- ⟦b⏎- c⟧→Tab→- a⏎  - b⏎  - c
            ⟦a⏎⏎b⟧→Ctrl+Alt+2→"## a⏎⏎## b"
            - [ ] ⟦a⏎- b⏎- [x] c⟧→Ctrl+Enter→- [x] a⏎- b⏎- [ ] c
            a⏎⏎‸b→ArrowLeft→a‸⏎⏎b
            ab‸⏎⏎cde→ArrowDown→ab⏎⏎cd‸e
            ab‸→Home→‸ab
            ‸→Shift+A→A‸
            """)
    void pressing(String before, String keys, String after) {
        check(lines(before), e -> e.pressKey(keys), lines(after));
    }

    @Test
    void backspaceBesideAnImage() {
        check(
                "![a](b)\n\nc",
                e -> {
                    e.focusBlock(id(0));
                    e.pressKey("Backspace");
                },
                "![a](b)\n\nc");
        check("![a](b)\n\n‸c", e -> e.pressKey("Backspace"), "![a](b)\n\nc");
        editor.setPath(EditorPath.at(0).select(List.of(0)));
        editor.pressKey("Backspace");
        assertThat(outline()).containsExactly("Paragraph: c");
    }

    @Test
    void selectingAllTwiceThenTypingReplacesEverything() {
        check(
                "# a‸\n\n---",
                e -> {
                    e.pressKey("Ctrl+A");
                    e.pressKey("Ctrl+A");
                    e.typeText("x");
                },
                "x‸");
    }
}
