package dev.quoin.itests.formats;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quoin.api.QuoinException;
import dev.quoin.api.editor.Editor;
import dev.quoin.api.format.Format;
import dev.quoin.api.model.Document;
import dev.quoin.api.model.Props;
import dev.quoin.core.spi.Json;
import dev.quoin.itests.support.Shipped;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Damaged input gives a document that every format can write, or an error in words, and never a crash. */
class MutationTest extends FormatCase {
    private static final int RUNS = Integer.getInteger("quoin.runs", 300);
    private static final List<String> VALUES = List.of(
            "null",
            "0",
            "-1",
            "2147483647",
            "1e400",
            "true",
            "\"\"",
            "\"table\"",
            "\"void\"",
            "\"inline\"",
            "[]",
            "{}",
            "[0,9]",
            "[[]]",
            "{\"text\":\"x\"}");
    private static final Pattern JSON_VALUE =
            Pattern.compile("(?<=:)(\"[^\"]*\"|-?\\d+|true|false|null|\\[[^\\[\\]]*]|\\{[^{}]*})");

    private final Document showcase = Shipped.showcase(host);

    @ParameterizedTest
    @EnumSource(names = {"JSON", "HTML", "MARKDOWN"})
    void damagedDocuments(Format format) {
        String valid = write(showcase, format);
        int opened = 0;
        for (int seed = 0; seed < RUNS; seed++) {
            String damaged = damage(valid, format == Format.JSON, new Random(seed));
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
        List<String> commands = Stream.of(
                        "{'name':'insertBlock','type':'Callout','at':1,'focus':true,'props':{'theme':'info'},'blockData':{'id':'n','meta':{'depth':1,'align':'left'}}}",
                        "{'name':'updateBlock','blockId':T,'type':'Paragraph','value':[{'type':'paragraph','children':[{'text':'a'}]}]}",
                        "{'name':'insertElement','blockId':T,'type':'table-row','at':[0,1],'focus':true}",
                        "{'name':'updateElement','blockId':T,'path':[0,0,0],'props':{'colSpan':2,'nodeType':'block'},'children':[{'text':'a'}]}",
                        "{'name':'deleteElement','blockId':T,'path':[0,0],'mode':'remove'}",
                        "{'name':'addMark','blockId':T,'path':[0,0,0],'from':0,'to':2,'key':'bold','value':true}",
                        "{'name':'setPath','current':1,'selected':[1,2],'selection':{'anchor':{'blockId':T,'path':[0,0,0],'offset':1}}}",
                        "{'name':'duplicateBlock','blockId':T,'at':0}",
                        "{'name':'moveBlock','blockId':T,'to':0}",
                        "{'name':'pressKey','keys':['Enter']}",
                        "{'name':'paste','data':{'text/plain':'a'},'files':[{'name':'a','type':'b','base64':''}]}",
                        "{'name':'Table.mergeCells','blockId':T,'row':0,'cells':null}",
                        "{'name':'Table.insertTable','rows':2,'columns':2}")
                .map(command -> command.replace(":T", ":'" + table + "'").replace('\'', '"'))
                .toList();
        for (int seed = 0; seed < RUNS; seed++) {
            var random = new Random(seed);
            try (Editor editor = host.open(showcase)) {
                for (int step = 0; step < 10; step++) {
                    Document before = editor.getEditorValue();
                    String valid = commands.get(random.nextInt(commands.size()));
                    try {
                        Props command = Json.readObject(random.nextBoolean() ? valid : replaceValue(valid, random));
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

    private static String damage(String valid, boolean json, Random random) {
        String text = valid;
        for (int i = 0; i < 4; i++) {
            int from = random.nextInt(text.length());
            String piece = text.substring(from, Math.min(text.length(), from + random.nextInt(60)));
            int at = random.nextInt(text.length());
            text = json
                    ? replaceValue(text, random)
                    : random.nextBoolean()
                            ? text.substring(0, from) + text.substring(from + piece.length())
                            : text.substring(0, at) + piece + text.substring(at);
        }
        return text;
    }

    private static String replaceValue(String json, Random random) {
        List<MatchResult> values = JSON_VALUE.matcher(json).results().toList();
        MatchResult value = values.get(random.nextInt(values.size()));
        return json.substring(0, value.start())
                + VALUES.get(random.nextInt(VALUES.size()))
                + json.substring(value.end());
    }
}
