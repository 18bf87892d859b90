package dev.quoin.itests.rebase;

import dev.quoin.api.QuoinException;
import dev.quoin.api.editor.Editor;
import dev.quoin.api.model.Block;
import dev.quoin.api.model.Element;
import dev.quoin.api.model.ElementEntry;
import dev.quoin.api.model.Inlines;
import dev.quoin.api.model.Props;
import dev.quoin.api.plugin.Arguments;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes up batches, trying each command on its own copy of an old revision. Every letter that it types is new. */
final class Author {
    /** The names of the commands that it has put in batches. */
    final Set<String> sentNames = new HashSet<>();

    private final Random random;
    private final boolean moves;
    private final boolean reshapes;
    private char nextLetter = '一';
    private int nextId;

    private Editor copy;
    private Set<String> nameable;
    private List<Props> batch;

    /** One of the two for a whole batch, so that its pages show all that it has done to marks. */
    private String marking;

    /** @param reshapes whether it merges cells and converts blocks */
    Author(Random random, boolean moves, boolean reshapes) {
        this.random = random;
        this.moves = moves;
        this.reshapes = reshapes;
    }

    String letters(int count) {
        return Stream.generate(() -> String.valueOf(nextLetter++)).limit(count).collect(Collectors.joining());
    }

    List<Props> batch(Editor ownCopy) {
        copy = ownCopy;
        batch = new ArrayList<>();
        marking = pick(List.of("addMark", "removeMark"));
        nameable = copy.getEditorValue().blocks().stream().map(Block::id).collect(Collectors.toSet());
        for (int left = 1 + random.nextInt(3); left > 0; left--) {
            List<Block> blocks = copy.getEditorValue().blocks().stream()
                    .filter(block -> nameable.contains(block.id()))
                    .toList();
            if (!blocks.isEmpty()) {
                add(pick(blocks), blocks);
            }
        }
        return batch;
    }

    private void add(Block block, List<Block> blocks) {
        Props on = Props.of("blockId", block.id());
        if (random.nextBoolean() && Set.of("Table", "Tabs", "Steps").contains(block.type())) {
            switch (block.type()) {
                case "Table" -> table(block, on);
                case "Tabs" -> tabs(block, on);
                default -> steps(block, on);
            }
            return;
        }
        int index = copy.getEditorValue().indexOf(block.id());
        Block next = copy.getBlock(index + 1).filter(blocks::contains).orElse(block);
        switch (random.nextInt(14)) {
            case 0, 1, 2 -> run("insertText", Props.of("at", point(block), "text", letters(1 + random.nextInt(2))));
            case 3 -> run("deleteText", range(block, block));
            case 4 ->
                run(
                        "replaceText",
                        range(block, random.nextBoolean() ? block : next).with("text", letters(1)));
            case 5 -> {
                Props range = range(block, next);
                runIf(!range.get("anchor").equals(range.get("focus")), marking, range.with("key", "bold"));
            }
            case 6 -> run("splitBlock", Props.of("at", point(block)));
            case 7, 8 -> keys(block);
            case 9 -> merge(next, moves ? pick(blocks) : block);
            case 10 -> {
                String id = "new" + nextId++;
                nameable.add(id);
                run(
                        "insertBlock",
                        Props.of("type", "Paragraph", "at", index, "text", letters(2))
                                .with("blockData", Props.of("id", id)));
            }
            case 11 ->
                run(
                        random.nextInt(3) == 0
                                ? "deleteBlock"
                                : pick(List.of("increaseBlockDepth", "decreaseBlockDepth")),
                        on);
            case 12 ->
                runIf(
                        moves,
                        "moveBlock",
                        on.with("to", random.nextInt(copy.getEditorValue().size())));
            default -> {
                runIf(
                        reshapes,
                        "toggleBlock",
                        on.with("type", pick(List.of("HeadingOne", "Tabs", "Table", "Steps", "Paragraph"))));
                if (!reshapes && run("setSelection", range(block, block))) {
                    run(
                            "insertElement",
                            on.with("type", pick(List.of("link", "callout")))
                                    .with("props", Props.of("url", "/u"))
                                    .with("text", letters(2)));
                }
            }
        }
    }

    private void keys(Block block) {
        Props at = point(block);
        // Only its plugin knows that Return leaves a heading, and that may be gone when the batch arrives.
        boolean inHeading = block.get(new Arguments(at).path("path")).type().endsWith("-heading");
        if (!inHeading && run("setSelection", Props.of("at", at))) {
            run("pressKey", Props.of("keys", pick(List.of("Enter", "Enter", "Backspace", "Delete"))));
            runIf(random.nextBoolean(), "typeText", Props.of("text", letters(1)));
        }
    }

    private void merge(Block block, Block target) {
        runIf(
                reshapes || (block.root().holdsText() && target.root().holdsText()),
                "mergeBlock",
                Props.of("blockId", block.id(), "targetBlockId", target.id()));
    }

    private void table(Block block, Props on) {
        int rows = block.root().children().size();
        int columns = block.root().elements().stream()
                .mapToInt(row -> row.children().size())
                .max()
                .orElseThrow();
        Props cell = on.with("row", random.nextInt(rows)).with("column", random.nextInt(columns));
        String axis = pick(List.of("Row", "Column"));
        int size = axis.equals("Row") ? rows : columns;
        switch (random.nextInt(10)) {
            case 0, 1 -> run("Table.insertTable" + axis, cell.with("insertMode", pick(List.of("before", "after"))));
            case 2, 3 -> run("Table.deleteTable" + axis, cell);
            case 4 ->
                runIf(
                        moves,
                        "Table.moveTable" + axis,
                        on.with("from", random.nextInt(size)).with("to", random.nextInt(size)));
            case 5 -> runIf(reshapes, "Table.mergeCells", cell.without(pick(List.of("row", "column"))));
            case 6 -> run(pick(List.of("Table.splitCell", "Table.clearContents")), cell);
            case 7 -> run("Table.toggleHeader" + axis, on);
            case 8 -> {
                String name = pick(List.of("Table.setColumnWidth", "Table.updateColumnWidth", "Table.setColumnWidths"));
                run(
                        name,
                        name.endsWith("s")
                                ? on.with("widths", Collections.nCopies(columns, 120))
                                : cell.with("width", 90));
            }
            default -> {
                String what = pick(List.of("BackgroundColor", "TextColor", "HorizontalAlign", "VerticalAlign"));
                run(
                        "Table.setCell" + what,
                        cell.with("color", "#123456").with("align", what.startsWith("H") ? "right" : "bottom"));
            }
        }
    }

    private void tabs(Block block, Props on) {
        List<Element> headings = block.root().elements().get(0).elements();
        int index = random.nextInt(Math.max(1, headings.size()));
        switch (random.nextInt(3)) {
            case 0 ->
                run(
                        "Tabs.addTabItem",
                        on.with("index", index + random.nextInt(2)).with("title", letters(1)));
            case 1 -> run("Tabs.deleteTabItem", on.with("index", index));
            default ->
                runIf(
                        batch.isEmpty() && !headings.isEmpty(),
                        "Tabs.setActiveTab",
                        on.with(
                                "tabId",
                                headings.isEmpty() ? "" : headings.get(index).id()));
        }
    }

    private void steps(Block block, Props on) {
        Props step = on.with(
                "index",
                random.nextInt(block.root().elements().get(0).children().size()));
        String name = pick(List.of("addStep", "deleteStep", "moveUp", "moveDown"));
        runIf(moves || !name.startsWith("move"), "Steps." + name, step);
    }

    private Props range(Block from, Block to) {
        Props anchor = point(from);
        boolean sameLine = from == to && random.nextInt(4) > 0;
        return Props.of(
                "anchor",
                anchor,
                "focus",
                sameLine ? anchor.with("offset", random.nextInt(1 + (Integer) anchor.get("length"))) : point(to));
    }

    private Props point(Block block) {
        ElementEntry line = pick(block.entries().stream()
                .filter(entry -> entry.element().holdsText() && !entry.element().isInline())
                .toList());
        int length = Inlines.length(line.element().children());
        return Props.of("blockId", block.id(), "path", line.path().indexes(), "offset", random.nextInt(length + 1))
                .with("length", length);
    }

    private void runIf(boolean allowed, String name, Props arguments) {
        if (allowed) {
            run(name, arguments);
        }
    }

    /** A command that the copy refuses is left out. */
    private boolean run(String name, Props arguments) {
        Props sent = arguments.filter((key, value) -> true);
        for (String end : List.of("at", "anchor", "focus")) {
            sent = sent.get(end) instanceof Props point ? sent.with(end, point.without("length")) : sent;
        }
        try {
            copy.execute(name, sent);
        } catch (QuoinException refusal) {
            return false;
        }
        sentNames.add(name);
        return batch.add(sent.with("name", name));
    }

    private <T> T pick(List<T> choices) {
        return choices.get(random.nextInt(choices.size()));
    }
}
