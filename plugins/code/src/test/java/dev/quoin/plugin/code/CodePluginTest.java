package dev.quoin.plugin.code;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quoin.api.model.Props;
import dev.quoin.api.plugin.Extension;
import dev.quoin.api.plugin.Plugin;
import dev.quoin.testkit.PluginContract;
import dev.quoin.testkit.Scenario;
import java.util.List;
import org.junit.jupiter.api.Test;

class CodePluginTest extends PluginContract {
    @Override
    protected Plugin plugin() {
        return new CodePlugin();
    }

    @Test
    void optionsSetTheLanguages() {
        host().registry()
                .register(Extension.of(
                        "Code", code -> code.options(Props.of("language", "go", "languages", List.of("go")))));
        Scenario typed = Scenario.given(host(), "").when(e -> e.typeText("```"));
        typed.then("```go\n```");
        assertThat(typed.editor().execute("Code.isLanguageSupported", Props.of("language", "rust")))
                .isEqualTo(false);
    }
}
