package dev.quoin.itests.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quoin.api.QuoinException;
import dev.quoin.api.editor.Editor;
import dev.quoin.api.format.Format;
import dev.quoin.api.model.Document;
import dev.quoin.api.model.Props;
import dev.quoin.core.shared.json.Json;
import dev.quoin.itests.support.Damage;
import dev.quoin.itests.support.Shipped;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Damaged input gives a document that every format can write, or an error in words, and never a crash. */
class MutationTest extends FormatCase {
    private static final int RUNS = Integer.getInteger("quoin.runs", 300);

    private final Document showcase = Shipped.showcase(host);

    @ParameterizedTest
    @EnumSource(names = {"JSON", "HTML", "MARKDOWN"})
    void damagedDocuments(Format format) {
        String valid = write(showcase, format);
        int opened = 0;
        for (int seed = 0; seed < RUNS; seed++) {
            String damaged = Damage.to(valid, format == Format.JSON, new Random(seed));
            Document document;
            try {
                document = read(damaged, format);
            } catch (QuoinException refusal) {
                assertThat(refusal.kind()).isIn(QuoinException.Kind.INVALID, QuoinException.Kind.TOO_LARGE);
                continue;
            }
            opened++;
            Stream.of(Format.values()).forEach(each -> write(document, each));
            assertThat(through(document, Format.JSON).blocks())
                    .as("seed %d", seed)
                    .containsExactlyElementsOf(document.blocks());
        }
        assertThat(opened).isPositive();
        Shipped.bundles().forEach(bundle -> assertThat(host.problems(bundle)).isEmpty());
    }

    @Test
    void damagedCommands() {
        String table = showcase.blocks().stream()
                .filter(block -> block.type().equals("Table"))
                .findFirst()
                .orElseThrow()
                .id();
        List<String> commands = Damage.commandsOn(table);
        for (int seed = 0; seed < RUNS; seed++) {
            var random = new Random(seed);
            try (Editor editor = host.open(showcase)) {
                for (int step = 0; step < 10; step++) {
                    Document before = editor.getEditorValue();
                    String valid = commands.get(random.nextInt(commands.size()));
                    try {
                        Props command =
                                Json.readObject(random.nextBoolean() ? valid : Damage.toOneValue(valid, random));
                        editor.execute(String.valueOf(command.get("name")), command);
                    } catch (QuoinException refusal) {
                        assertThat(refusal.kind())
                                .as("seed %d: %s", seed, refusal.getMessage())
                                .isNotEqualTo(QuoinException.Kind.PLUGIN_FAULT);
                        assertThat(editor.getEditorValue()).isSameAs(before);
                    }
                }
                assertThat(essence(through(editor.getEditorValue(), Format.JSON)))
                        .as("seed %d", seed)
                        .containsExactlyElementsOf(essence(editor.getEditorValue()));
            }
        }
    }
}
