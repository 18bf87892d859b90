package dev.quoin.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.quoin.api.editor.Editor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScenarioTest {
    private final TestHost host = TestHost.of();

    @AfterEach
    void closeHost() {
        host.close();
    }

    @Test
    void markersBecomeTheSelectionAndLeaveNoHistory() {
        Editor editor = Scenario.given(host, "a⟦bc⟧d").editor();
        assertThat(editor.getPlainText()).isEqualTo("abcd\n");
        assertThat(editor.getText(editor.getSelection().orElseThrow())).isEqualTo("bc");
        assertThat(editor.canUndo()).isFalse();
    }

    @Test
    void halfASelectionIsRefused() {
        assertThatThrownBy(() -> Scenario.given(host, "a⟦b")).hasMessage("the selection has no ⟧");
    }

    @ParameterizedTest
    @ValueSource(strings = {"ab", "axb‸"})
    void otherTextOrAnotherCaretFails(String wrong) {
        Scenario typed = Scenario.given(host, "a‸b").when(editor -> editor.typeText("x"));
        assertThatThrownBy(() -> typed.then(wrong))
                .isInstanceOf(AssertionError.class)
                .hasMessageContaining("but was: <ax");
    }
}
