package dev.quoin.core.editor.session;

import dev.quoin.api.Limits;
import dev.quoin.api.model.Block;
import dev.quoin.api.model.Document;
import dev.quoin.api.model.Element;
import dev.quoin.api.model.NodeType;
import dev.quoin.api.model.Operation;
import dev.quoin.api.model.Props;
import dev.quoin.api.model.Text;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Holds a document that grows by edits to the limit on bytes. It counts the characters of text and of props, which is
 * about the least that any format would take.
 */
final class DocumentSize {
    private static final long UNKNOWN = -1;

    private final Limits limits;
    private long size = UNKNOWN;

    DocumentSize(Limits limits) {
        this.limits = limits;
    }

    /** A document that is over the limit already may still shrink. */
    void check(Document before, Document after, List<Operation> operations) {
        long growth = growth(before, after, operations);
        if (growth > 0) {
            if (size == UNKNOWN) {
                size = before.blocks().stream().mapToLong(DocumentSize::of).sum();
            }
            limits.check(Limits.Limit.DOCUMENT_BYTES, size + growth);
        }
    }

    void follow(Document before, Document after, List<Operation> operations) {
        if (size != UNKNOWN) {
            size += growth(before, after, operations);
        }
    }

    private static long growth(Document before, Document after, List<Operation> operations) {
        Set<String> touched = new HashSet<>();
        operations.forEach(operation -> touched.addAll(operation.blockIds()));
        long growth = 0;
        for (String id : touched) {
            growth += after.find(id).map(DocumentSize::of).orElse(0L)
                    - before.find(id).map(DocumentSize::of).orElse(0L);
        }
        return growth;
    }

    private static long of(Block block) {
        return ofValue(block.original().value());
    }

    private static long ofValue(@Nullable Object value) {
        long size = 1;
        if (value instanceof String text) {
            size = text.length();
        } else if (value instanceof Text text) {
            size = text.text().length() + ofValue(text.marks());
        } else if (value instanceof Element element) {
            size = ofValue(element.children()) + ofValue(element.props()) + ofValue(element.extra());
        } else if (value instanceof List<?> items) {
            for (Object item : items) {
                size += ofValue(item);
            }
        } else if (value instanceof Props props) {
            size = 0;
            for (int i = 0; i < props.size(); i++) {
                size += props.keyAt(i).equals(NodeType.KEY) ? 0 : 1 + ofValue(props.valueAt(i));
            }
        }
        return size;
    }
}
