package dev.quoin.core.editor.commands;

import static dev.quoin.api.QuoinException.invalid;

import dev.quoin.api.editor.Editor;
import dev.quoin.api.model.Element;
import dev.quoin.api.model.NodeType;
import dev.quoin.api.model.Props;
import dev.quoin.api.plugin.Command;
import dev.quoin.api.plugin.PluginSpec;
import dev.quoin.api.registry.Registered;
import dev.quoin.core.editor.change.Transaction;
import dev.quoin.core.spi.registry.Guard;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Runs {@code Type.name}: a command that the plugin declares, or one of the four that every plugin has. */
final class PluginCommands {
    private PluginCommands() {}

    static Optional<Object> run(Transaction transaction, String fullName, CommandArguments arguments) {
        int dot = fullName.indexOf('.');
        if (dot < 0) {
            throw invalid("there is no command \"" + fullName + "\"");
        }
        Registered<PluginSpec> plugin = transaction.types().plugin(fullName.substring(0, dot));
        String name = fullName.substring(dot + 1);
        Command command = plugin.spec().commands().get(name);
        if (command == null) {
            return standard(transaction.editor(), plugin.spec(), name, arguments);
        }
        // Two steps, so that a result which is too large is turned away before it is copied.
        Optional<Object> result = transaction.runPlugin(
                plugin, "command " + name, editor -> Optional.ofNullable(command.run(editor, arguments.plain)));
        return Guard.of(plugin)
                .call(
                        "command " + name,
                        () -> Optional.ofNullable(Props.of("result", Commands.toJson(result, transaction.document()))
                                .get("result")));
    }

    private static Optional<Object> standard(Editor editor, PluginSpec plugin, String name, CommandArguments args) {
        String type = plugin.type();
        String root = plugin.root().type();
        if (name.equals("build" + type + "Elements")) {
            return Optional.of(
                    plugin.isInline()
                            ? Commands.element(editor, root, args.plain)
                            : Commands.patch(editor.buildBlockData(type).root(), args.plain));
        }
        if (name.equals("insert" + type)) {
            if (!plugin.isInline()) {
                return Optional.of(Commands.insertBlock(editor, type, args));
            }
            Element element = Commands.element(editor, root, args.plain);
            editor.insertElement(args.blockIdOrCurrent(editor), element, args.where());
            return Optional.of(element.id());
        }
        if (name.equals("update" + type)) {
            editor.updateElement(args.query().type(root), element -> Commands.patch(element, args.plain));
        } else if (!name.equals("delete" + type)) {
            Stream<String> standard = Stream.of("build%sElements", "insert%s", "update%s", "delete%s")
                    .map(pattern -> pattern.formatted(type));
            throw invalid(type + " has no command \"" + name + "\"; it has "
                    + Stream.concat(standard, plugin.commands().keySet().stream())
                            .distinct()
                            .collect(Collectors.joining(", ")));
        } else if (plugin.root().nodeType() == NodeType.INLINE) {
            editor.unwrapElement(args.query().type(root));
        } else {
            editor.deleteElement(args.query().type(root));
        }
        return Optional.empty();
    }
}
