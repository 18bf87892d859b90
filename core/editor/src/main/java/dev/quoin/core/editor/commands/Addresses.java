package dev.quoin.core.editor.commands;

import static dev.quoin.api.QuoinException.invalid;

import dev.quoin.api.editor.Editor;
import dev.quoin.api.model.Props;
import dev.quoin.api.plugin.Arguments;
import java.util.List;
import java.util.stream.Stream;

/**
 * Turns away a command that names a place in a way that it would not read. Most have a default place, such as the caret
 * or the whole block, and would otherwise act there. Any may have a {@code blockId}, which the browser adds for modules.
 */
final class Addresses {
    private static final List<String> OF_ELEMENT = List.of("elementId", "element", "type", "match", "path", "at");

    private Addresses() {}

    /** Checks the arguments of one of the editor's own commands. */
    static void check(String command, Arguments arguments, Editor editor) {
        switch (command) {
            case "buildElement", "buildBlockData" -> {}
            case "insertBlock", "duplicateBlock" -> arguments.addressedBy("at");
            case "getBlock" -> atMostOne(arguments.addressedBy("at", "id"), "at", "id");
            case "moveBlock" -> arguments.addressedBy("to");
            case "mergeBlock" -> arguments.addressedBy("targetBlockId");
            case "splitBlock", "focusBlock" -> point(arguments.addressedBy("at", "path", "offset"));
            case "setPath" ->
                range(new Arguments(arguments.addressedBy("selection").object("selection")));
            case "insertElement" -> atMostOne(arguments.addressedBy("at", "path", "element", "id"), "at", "path");
            case "updateElement" -> element(arguments, "props", "text", "children");
            case "deleteElement" -> element(arguments, "mode");
            case "getElement",
                    "getElements",
                    "getElementEntry",
                    "getElementPath",
                    "getParentElementPath",
                    "getElementChildren",
                    "isElementEmpty" -> element(arguments);
            case "setSelection",
                    "getText",
                    "insertText",
                    "replaceText",
                    "deleteText",
                    "addMark",
                    "removeMark",
                    "toggleMark",
                    "getMarks",
                    "drop",
                    "click" -> rangeOrCaret(arguments, editor);
            case "setDecorations" ->
                arguments
                        .addressedBy()
                        .list("decorations", Props.class)
                        .forEach(each -> rangeOrCaret(new Arguments(each), editor));
            case "typeText", "pressKey", "paste", "copy", "cut" -> caret(arguments.addressedBy(), editor);
            case "setEditorValue" -> {
                if (arguments.addressedBy().has("blockId")) {
                    throw invalid("this replaces the whole document, and takes no \"blockId\": use updateBlock");
                }
            }
            default -> arguments.addressedBy();
        }
    }

    /** With no address an element is the whole block, so here even a misspelt or an empty one is an error. */
    private static void element(Arguments arguments, String... others) {
        List<String> known = Stream.of(List.of("blockId"), OF_ELEMENT, List.of(others), List.of("focus"))
                .flatMap(List::stream)
                .toList();
        arguments.values().forEach((name, value) -> {
            if (value != null && !known.contains(name)) {
                throw invalid("\"" + name + "\" is not understood here; the arguments are " + String.join(", ", known));
            }
        });
        atMostOne(arguments, "at", "path");
        Props given = arguments.values().filter((name, value) -> OF_ELEMENT.contains(name));
        if (!given.isEmpty()
                && given.filter((name, value) -> value != null && !value.equals(Props.EMPTY))
                        .isEmpty()) {
            throw invalid("\"" + given.keyAt(0) + "\" is empty, and names no element");
        }
    }

    private static void rangeOrCaret(Arguments arguments, Editor editor) {
        if (!range(arguments)) {
            caret(arguments, editor);
        }
    }

    /** Returns whether there is a range. */
    private static boolean range(Arguments arguments) {
        Props values = arguments
                .addressedBy("range", "anchor", "from", "to", "at", "path", "offset")
                .values();
        atMostOne(arguments, "range", "anchor", "from", "at", "offset");
        needs(arguments, "to", "from");
        if (values.get("focus") instanceof Props) {
            needs(arguments, "focus", "anchor");
        }
        if (values.get("at") instanceof String) {
            arguments.choice("at", "selection");
        }
        if (arguments.has("range") && !range(new Arguments(arguments.object("range")))) {
            throw invalid("\"range\" needs \"anchor\" and \"focus\", or a \"blockId\" with \"from\" and \"to\"");
        }
        return point(arguments) || Stream.of("range", "anchor", "from").anyMatch(arguments::has);
    }

    /** Returns whether {@code at} or {@code offset} gives a point. */
    private static boolean point(Arguments arguments) {
        for (String name : List.of("at", "anchor", "focus", "from", "to")) {
            if (arguments.values().get(name) instanceof Props inner) {
                new Arguments(inner).addressedBy("path", "offset");
            }
        }
        Object at = arguments.values().get("at");
        if (at != null && !(at instanceof Props || at instanceof Integer || at instanceof String)) {
            throw invalid("\"at\" must be a point or an offset, not " + at);
        }
        if (!(at instanceof Integer) && !(arguments.values().get("from") instanceof Integer)) {
            needs(arguments, "path", "offset");
        }
        return at instanceof Props || at instanceof Integer || arguments.has("offset");
    }

    /** A {@code blockId} with no offset only confirms where the selection is. */
    private static void caret(Arguments arguments, Editor editor) {
        if (!arguments.has("blockId")) {
            return;
        }
        String id = arguments.blockId();
        boolean there = editor.getSelection()
                .map(range -> range.anchor().blockId().equals(id)
                        || range.focus().blockId().equals(id))
                .orElse(true);
        if (!there
                && !editor.getPath().selected().contains(editor.getEditorValue().indexOf(id))) {
            throw invalid("the selection is not in block " + id + ", and \"blockId\" alone names no place in it");
        }
    }

    private static void needs(Arguments arguments, String name, String other) {
        if (arguments.has(name) && !arguments.has(other)) {
            throw invalid("\"" + name + "\" needs \"" + other + "\" beside it");
        }
    }

    private static void atMostOne(Arguments arguments, String... names) {
        List<String> given = Stream.of(names).filter(arguments::has).toList();
        if (given.size() > 1) {
            throw invalid("give only one of \"" + String.join("\" and \"", given) + "\"");
        }
    }
}
