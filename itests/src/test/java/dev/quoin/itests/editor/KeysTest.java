package dev.quoin.itests.editor;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quoin.api.editor.EditorPath;
import dev.quoin.api.model.Block;
import dev.quoin.api.model.Props;
import dev.quoin.api.plugin.Extension;
import dev.quoin.itests.support.EditorCase;
import java.util.List;
import java.util.Random;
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
            ```python⏎if a:⏎  b⏎  c→```python⏎if a:⏎  b⏎  c⏎```
            ```py⏎java⏎→```python⏎java⏎⏎```
            ```make⏎a→```javascript⏎make⏎a⏎```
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
            ```⏎a⏎  b‸c⏎```→Enter→```⏎a⏎  b⏎  ‸c⏎```
            ```⏎ ‸ b⏎```→Enter→```⏎ ⏎ ‸ b⏎```
            ```⏎a⟦b⏎⏎c⟧d⏎e⏎```→Tab→```⏎  ab⏎⏎  c‸d⏎e⏎```
            ```⏎⟦a⏎⟧b⏎```→Tab→```⏎  a⏎‸b⏎```
            ```⏎a⟦b⟧c⏎```→Tab→```⏎  ab‸c⏎```
            ```⏎   ⟦a⏎ b⏎c⟧⏎```→Shift+Tab→```⏎ a⏎b⏎c‸⏎```
            ```⏎  a⏎ ‸ b⏎```→Shift+Tab→```⏎  a⏎‸b⏎```
            - a‸b⏎  - c⏎- d→Ctrl+D→- ab⏎  - c⏎- a‸b⏎  - c⏎- d
            ⟦a⏎⏎b⟧⏎⏎c→Ctrl+D→a⏎⏎b⏎⏎a⏎⏎b‸⏎⏎c
            - a⏎  - b⏎- c‸⏎  - d→Ctrl+Shift+ArrowUp→- c‸⏎  - d⏎- a⏎  - b
            - a‸⏎  - b⏎- c⏎  - d→Ctrl+Shift+ArrowDown→- c⏎  - d⏎- a‸⏎  - b
            - a⏎  - b‸→Ctrl+Shift+ArrowUp→- b‸⏎- a
            ⟦a⏎⏎b⟧⏎⏎c→Ctrl+Shift+ArrowDown→c⏎⏎a⏎⏎b‸
            a⏎⏎⟦b⏎⏎c⟧→Ctrl+Shift+ArrowUp→b⏎⏎c‸⏎⏎a
            a‸⏎⏎b→Ctrl+Shift+ArrowUp→a‸⏎⏎b
            a⏎⏎b‸→Ctrl+Shift+ArrowDown→a⏎⏎b‸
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

    @Test
    void oneUndoGivesALanguagesNameBack() {
        open("").typeText("```python\n");
        editor.undo();
        assertThat(editor.getMarkdown()).isEqualTo("```javascript\npython\n```\n");
        editor.pressKey("Enter");
        assertThat(block(0).plainText()).isEmpty();
        editor.undo();
        assertThat(editor.getMarkdown()).isEqualTo("```javascript\npython\n```\n");
    }

    @Test
    void aLanguageThatTheHostDoesNotListStaysText() {
        host.registry()
                .register(Extension.of("Code", code -> code.options(Props.of("languages", List.of("js", "yml")))));
        check("", e -> e.typeText("```python\na"), "```javascript\npython\na\n```");
        check("", e -> e.typeText("```yaml\na"), "```yml\na\n```");
    }

    @Test
    void indentedCodeAndMovedBlocksStaySelected() {
        open("```\n⟦a\nb⟧\n```").pressKey("Tab");
        assertThat(execute("getText", "")).isEqualTo("  a\n  b");
        open("a\n\nb\n\nc").setPath(EditorPath.NONE.select(List.of(0, 1)));
        editor.pressKey("Ctrl+Shift+ArrowDown");
        assertThat(editor.getPath().selected()).containsExactly(1, 2);
        editor.pressKey("Ctrl+D");
        assertThat(editor.getPath().selected()).containsExactly(3, 4);
    }

    @Test
    void movingAndDuplicatingLeaveEveryBlockAParent() {
        for (int seed = 0; seed < 100; seed++) {
            var random = new Random(seed);
            open("- a\n  - b\n    - c\n  - d\n\n# e\n\n- f\n  - g\n\n---");
            for (int step = 0; step < 6; step++) {
                int size = editor.getEditorValue().size();
                editor.setPath(EditorPath.NONE.select(
                        random.ints(1 + random.nextInt(3), 0, size).boxed().toList()));
                editor.pressKey(List.of("Ctrl+D", "Ctrl+Shift+ArrowUp", "Ctrl+Shift+ArrowDown")
                        .get(random.nextInt(3)));
                int deepest = 0;
                for (Block block : editor.getEditorValue()) {
                    assertThat(block.depth())
                            .as("seed %d: %s", seed, editor.getPlainText())
                            .isLessThanOrEqualTo(deepest);
                    deepest = block.depth()
                            + (host.registry()
                                            .snapshot()
                                            .plugin(block.type())
                                            .orElseThrow()
                                            .spec()
                                            .allowsNesting()
                                    ? 1
                                    : 0);
                }
            }
        }
    }
}
