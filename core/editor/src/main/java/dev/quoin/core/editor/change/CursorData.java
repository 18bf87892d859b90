package dev.quoin.core.editor.change;

import dev.quoin.api.editor.Decoration;
import dev.quoin.api.model.Operation;
import dev.quoin.api.model.Point;
import dev.quoin.api.model.Props;
import dev.quoin.api.model.Range;
import dev.quoin.api.plugin.Arguments;
import dev.quoin.core.shared.json.OperationData;
import java.util.List;
import java.util.Map;

/** A cursor to and from JSON. Its decorations stay behind. */
public final class CursorData {
    private CursorData() {}

    public static Props of(Cursor cursor) {
        Range selection = cursor.selection();
        return Props.builder()
                .put("selection", selection == null ? null : OperationData.of(selection))
                .put("blocks", cursor.blocks())
                .put("source", cursor.source())
                .put("nextMarks", cursor.nextMarks())
                .put("focused", cursor.focused())
                .build()
                .filter((key, value) -> value != null);
    }

    public static Cursor cursor(Props data) {
        var fields = new Arguments(data);
        return new Cursor(
                data.get("selection") instanceof Props range
                        ? new Range(point(range, "anchor"), point(range, "focus"))
                        : null,
                fields.list("blocks", String.class),
                (String) data.get("source"),
                (Props) data.get("nextMarks"),
                Map.of(),
                fields.flag("focused", false));
    }

    /** Puts a stored cursor in the place of the transaction's. */
    public static void restore(Transaction transaction, Props data, List<Operation> since) {
        Cursor restored = cursor(data).map(since, transaction.document());
        for (Map.Entry<String, List<Decoration>> kept :
                transaction.cursor().decorations().entrySet()) {
            restored = restored.decorate(kept.getKey(), kept.getValue());
        }
        transaction.setCursor(restored);
    }

    private static Point point(Props range, String end) {
        return OperationData.point(new Arguments(range).object(end));
    }
}
