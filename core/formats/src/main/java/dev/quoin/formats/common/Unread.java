package dev.quoin.formats.common;

import dev.quoin.api.model.Element;
import dev.quoin.api.model.Inlines;
import dev.quoin.api.model.Node;
import dev.quoin.api.model.Props;
import dev.quoin.api.model.Text;
import dev.quoin.core.shared.content.PlainForm;
import java.util.ArrayList;
import java.util.List;

/** Spells out what markup says beside its text, where no plugin is there to read it: {@code text (address "title")}. */
public final class Unread {
    private Unread() {}

    /**
     * Content with its address after it, unless that could run code or the content shows it already.
     *
     * @param alone whether it has no neighbours, from which a bare address would need setting off
     */
    public static List<Node> withAddress(List<Node> content, String address, String title, Props marks, boolean alone) {
        String text = Inlines.plainText(content).strip();
        boolean shown = address.equals("#")
                || Addresses.isActive(address)
                || text.contains(address)
                || address.equals("mailto:" + text)
                || address.equals("http://" + text);
        String note = (shown ? "" : address) + (title.isBlank() || text.contains(title) ? "" : " \"" + title + "\"");
        return with(content, note.strip(), marks, alone);
    }

    /** Content with those of its element's readable props after it that it does not show. */
    public static List<Node> withProps(List<Node> content, Props props, Props marks, boolean alone) {
        var shown = new StringBuilder();
        collect(content, shown);
        List<String> missed = PlainForm.readable(props).stream()
                .filter(value -> shown.indexOf(value) < 0 && !Addresses.isActive(value))
                .toList();
        return with(content, String.join(" ", missed), marks, alone);
    }

    private static void collect(List<Node> nodes, StringBuilder shown) {
        for (Node node : nodes) {
            if (node instanceof Element element) {
                collect(element.children(), shown);
                PlainForm.readable(element.props()).forEach(shown::append);
            } else {
                shown.append(node.plainText());
            }
        }
    }

    private static List<Node> with(List<Node> content, String note, Props marks, boolean alone) {
        if (note.isEmpty()) {
            return content;
        }
        boolean empty = Inlines.isEmpty(content);
        boolean ownLine = empty ? alone : Flow.isBlock(content.get(content.size() - 1));
        List<Node> all = new ArrayList<>(content);
        all.add(new Text(ownLine ? note : (empty ? "(" : " (") + note + ")", marks));
        return all;
    }
}
