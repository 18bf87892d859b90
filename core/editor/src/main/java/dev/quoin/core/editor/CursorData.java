package dev.quoin.core.editor;

import dev.quoin.api.model.Operation;
import dev.quoin.api.model.Point;
import dev.quoin.api.model.Props;
import dev.quoin.api.model.Range;
import dev.quoin.api.plugin.Arguments;
import dev.quoin.core.spi.OperationData;
import java.util.List;

/** A cursor to and from JSON. Its decorations stay behind. */
final class CursorData {
    private CursorData() {}

    static Props of(Cursor cursor) {
        Range selection = cursor.selection();
        return Props.builder()
                .put("selection", selection == null ? null : OperationData.of(selection))
                .put("blocks", cursor.blocks())
                .put("source", cursor.source())
                .put("nextMarks", cursor.nextMarks())
                .put("focused", cursor.focused())
                .build();
    }

    /** Puts a stored cursor in the place of the transaction's. */
    static void restore(Transaction transaction, Props data, List<Operation> since) {
        var fields = new Arguments(data);
        Range selection = data.get("selection") instanceof Props range
                ? new Range(point(range, "anchor"), point(range, "focus"))
                : null;
        Cursor mapped = Cursor.NOWHERE
                .select(selection, fields.list("blocks", String.class), null)
                .map(since, transaction.document());
        transaction.setCursor(new Cursor(
                mapped.selection(),
                mapped.blocks(),
                (String) data.get("source"),
                (Props) data.get("nextMarks"),
                transaction.cursor().decorations(),
                fields.flag("focused", false)));
    }

    private static Point point(Props range, String end) {
        return OperationData.point(new Arguments(range).object(end));
    }
}
