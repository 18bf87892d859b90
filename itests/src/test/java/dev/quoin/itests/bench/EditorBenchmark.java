package dev.quoin.itests.bench;

import dev.quoin.api.editor.Edge;
import dev.quoin.api.editor.Editor;
import dev.quoin.api.editor.Placement;
import dev.quoin.api.model.Block;
import dev.quoin.api.model.Props;
import dev.quoin.itests.bench.Table.Target;
import dev.quoin.itests.support.Shipped;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Level;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;
import org.openjdk.jmh.annotations.Warmup;

/** Single edits at random places, each with its undo step. They are taken back in between, so the size stays. */
@OperationsPerInvocation(EditorBenchmark.EDITS)
@Warmup(iterations = 6)
public class EditorBenchmark {
    static final int EDITS = 50;

    static void measure(Table table) throws Exception {
        var times = new Jmh(EditorBenchmark.class, TimeUnit.MICROSECONDS);
        Props peers = Peers.run("editor.js");
        for (String edit : List.of("Insert", "Move", "Type", "Undo")) {
            String method = edit.toLowerCase(Locale.ROOT);
            for (String peer : List.of("ProseMirror", "Yoopta")) {
                if (peers.has(peer + " " + method)) {
                    table.ratio(
                            edit + " among 10,000 blocks: " + peer + " to Quoin",
                            Peers.time(peers, peer + " " + method) * 1000,
                            times.get(method, 10_000),
                            "µs",
                            Target.atLeast(20));
                }
            }
            table.ratio(
                    edit + ": 100,000 blocks to 1,000",
                    times.get(method, 100_000),
                    times.get(method, 1000),
                    "µs",
                    Target.atMost(3));
        }
    }

    @State(Scope.Benchmark)
    public static class Open {
        @Param({"1000", "10000", "100000"})
        public int blocks;

        final SplittableRandom random = new SplittableRandom(1);
        Editor editor;

        @Setup
        public void open() {
            editor = Shipped.host().open(Inputs.paragraphs(blocks));
        }

        @TearDown(Level.Invocation)
        public void takeBack() {
            while (editor.canUndo()) {
                editor.undo();
            }
        }

        String anyBlock() {
            return editor.getEditorValue().get(random.nextInt(blocks)).id();
        }
    }

    @State(Scope.Benchmark)
    public static class Edited {
        @Setup(Level.Invocation)
        public void edit(Open open) {
            new EditorBenchmark().insert(open);
        }
    }

    @Benchmark
    public void insert(Open open) {
        for (int i = 0; i < EDITS; i++) {
            open.editor.insertBlock(Block.DEFAULT_TYPE, Placement.at(open.random.nextInt(open.blocks)));
        }
    }

    @Benchmark
    public void move(Open open) {
        for (int i = 0; i < EDITS; i++) {
            open.editor.moveBlock(open.anyBlock(), open.random.nextInt(open.blocks));
        }
    }

    /** Key by key, so every shortcut is tried each time. */
    @Benchmark
    public void type(Open open) {
        open.editor.focusBlock(open.anyBlock(), Edge.END);
        for (int i = 0; i < EDITS; i++) {
            open.editor.typeText(i % 6 == 0 ? " " : "a");
        }
    }

    @Benchmark
    public void undo(Open open, Edited edited) {
        for (int i = 0; i < EDITS; i++) {
            open.editor.undo();
        }
    }
}
