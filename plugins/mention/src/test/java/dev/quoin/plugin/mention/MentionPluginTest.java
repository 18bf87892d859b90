package dev.quoin.plugin.mention;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quoin.api.editor.Editor;
import dev.quoin.api.model.Element;
import dev.quoin.api.model.Props;
import dev.quoin.api.people.People;
import dev.quoin.api.plugin.Plugin;
import dev.quoin.testkit.PluginContract;
import dev.quoin.testkit.Scenario;
import dev.quoin.testkit.TestHost;
import java.util.List;
import org.junit.jupiter.api.Test;

class MentionPluginTest extends PluginContract {
    @Override
    protected Plugin plugin() {
        return new MentionPlugin();
    }

    @Test
    void aPersonIsSearchedForMentionedAndFound() {
        var mentions = new MentionPlugin();
        mentions.addPeople((query, limit) -> List.of(new People.Person("7", query + " team", "")));
        try (TestHost host = TestHost.of(mentions)) {
            Editor editor = Scenario.given(host, "‸")
                    .when(e -> {
                        var people = (List<?>) e.execute("Mention.searchPeople", Props.of("query", "docs"));
                        e.execute("Mention.insertMention", Props.of("props", people.get(0)));
                    })
                    .editor();
            assertThat(editor.getEditorValue().get(0).plainText()).isEqualTo("@docs team");
            var found = (Props) editor.execute("Mention.findMention", Props.of("id", "7"));
            Element mention = editor.getEditorValue().get(0).root().elements().get(0);
            assertThat(found.get("id")).isEqualTo(mention.id());
            assertThat(found.get("plainText")).isEqualTo("@docs team");
        }
    }
}
