package dev.quoin.itests.bench;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.quoin.api.editor.Editor;
import dev.quoin.api.format.Format;
import dev.quoin.api.model.Block;
import dev.quoin.api.model.Document;
import dev.quoin.itests.bench.Table.Target;
import dev.quoin.itests.support.Shipped;
import dev.quoin.testkit.TestHost;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;

/** The heap that an open document holds, after an edit has made it build its index. */
final class HeapBenchmark {
    private static final int COPIES = 20;

    private HeapBenchmark() {}

    static void measure(Table table) {
        try (TestHost host = Shipped.host()) {
            Function<Document, String> json = document -> host.formats().write(document, Format.JSON);
            compare(table, host, "prose", json.apply(host.formats().read(Inputs.markdown(), Format.MARKDOWN)));
            compare(table, host, "short paragraphs", json.apply(Inputs.paragraphs(5000)));
            compare(
                    table,
                    host,
                    "a table",
                    json.apply(host.formats().read(Inputs.markdown("table", 2), Format.MARKDOWN)));
        }
    }

    private static void compare(Table table, TestHost host, String what, String json) {
        List<Editor> editors = new ArrayList<>(List.of(open(host, json)));
        long before = used();
        for (int i = 0; i < COPIES; i++) {
            editors.add(open(host, json));
        }
        double each = (used() - before) / (double) COPIES;

        editors.forEach(Editor::close);
        table.ratio(
                "Open document of " + what + ": heap to compact JSON",
                each / 1000,
                json.getBytes(UTF_8).length / 1000.0,
                "KB",
                Target.atMost(3));
    }

    private static Editor open(TestHost host, String json) {
        Editor editor = host.open(host.formats().read(json, Format.JSON));
        editor.insertBlock(Block.DEFAULT_TYPE);
        return editor;
    }

    private static long used() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
