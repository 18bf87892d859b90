package dev.quoin.itests.rebase;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quoin.api.editor.Editor;
import dev.quoin.api.model.Block;
import dev.quoin.api.model.Document;
import dev.quoin.api.model.Point;
import dev.quoin.api.model.Props;
import dev.quoin.itests.support.Shipped;
import dev.quoin.testkit.TestHost;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Keys that say when they were typed undo the same way however they arrive. */
class TimedKeysTest {
    private static final List<Props> KEYS = List.of(
            text("a", 0),
            text("b", 100),
            text("c", 5000),
            text(" ", 5100),
            text("d", 5200),
            key("Backspace", 5300),
            key("Enter", 5400),
            text("#", 5500),
            text(" ", 5600),
            text("e", 5700),
            text("f", 5600),
            text("g", 100));

    private static Props text(String text, long time) {
        return Props.of("name", "typeText", "text", text).with("typedAt", 1_800_000_000_000L + time);
    }

    private static Props key(String keys, long time) {
        return text("", time).without("text").with("name", "pressKey").with("keys", keys);
    }

    @ParameterizedTest
    @CsvSource({"1,false", "1,true", "5,false", "5,true", "12,false", "12,true"})
    void theStepsAreTheSame(int keysInABatch, boolean stale) {
        try (TestHost host = Shipped.host();
                var server = new Server(host, Document.of(Block.paragraph(""), Block.paragraph("")))) {
            String own = server.document().get(1).id();
            Editor typist = server.client("typist");
            typist.focusBlock(own);
            for (int sent = 0; sent < KEYS.size(); sent += keysInABatch) {
                int base = server.revision();
                server.pause();
                if (stale) {
                    server.client("other")
                            .insertText(Point.of(server.document().get(0).id(), 0), "x");
                }
                server.send("typist", base, KEYS.subList(sent, Math.min(KEYS.size(), sent + keysInABatch)));
            }
            List<String> states = new ArrayList<>();
            do {
                states.add(server.document().blocks().stream()
                        .skip(1)
                        .map(Block::plainText)
                        .collect(Collectors.joining("/")));
            } while (typist.undo());
            assertThat(states)
                    .containsExactly(
                            "abc /efg",
                            "abc /ef",
                            "abc /",
                            "abc /# ",
                            "abc /#",
                            "abc /",
                            "abc ",
                            "abc d",
                            "abc",
                            "ab",
                            "");
        }
    }
}
