package dev.quoin.core.editor.session;

import static dev.quoin.api.QuoinException.invalid;

import dev.quoin.api.QuoinException;
import dev.quoin.api.model.Document;
import dev.quoin.api.model.Operation;
import dev.quoin.api.model.Props;
import dev.quoin.core.editor.change.Cursor;
import dev.quoin.core.editor.change.Linked;
import dev.quoin.core.editor.change.Transaction;
import dev.quoin.core.editor.edits.Normalizer;
import dev.quoin.core.editor.rebase.Rebase;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Runs a batch of commands by name. If its sender has not seen the latest changes, they run in a <i>draft</i> on the
 * document that it did see, and the operations that they yield are rebased. So no command knows of revisions.
 *
 * <p>What has no meaning in that document runs on the present one: undo and redo, a command that names a later block,
 * one that goes on from the client's own later edits, and questions at the end of the batch that name no position.
 */
final class CommandBatch {
    private static final Set<String> GENERAL_QUESTIONS = Set.of(
            "getPath",
            "getSelection",
            "getDecorations",
            "getEditorValue",
            "getPlainText",
            "getHTML",
            "getMarkdown",
            "getEmail");
    private static final List<String> POSITIONS = List.of(
            "at", "offset", "anchor", "from", "to", "range", "path", "selection", "current", "selected", "decorations");

    private final Work present;
    private final Transaction transaction;
    private final List<Linked> unseen;
    private final int firstOperation;
    private final long baseSequence;
    private final Document base;
    private @Nullable Work draft;
    private Cursor draftStart = Cursor.NOWHERE;

    /** Whether the client's cursor may be in content that the base lacks. */
    private boolean cursorIsLater;

    /** Thrown through a draft's command to take it back. */
    private static final class NeedsThePresent extends RuntimeException {
        private static final long serialVersionUID = 1;
    }

    CommandBatch(Work present, List<Linked> unseen) {
        this.present = present;
        this.transaction = present.transaction();
        this.unseen = unseen;
        this.firstOperation = transaction.operationCount();
        this.baseSequence = transaction.log().newest.sequence - unseen.size();
        this.base = Linked.rewind(transaction.document(), unseen);
        this.cursorIsLater = present.client().trail.hasEditedSince(baseSequence)
                && transaction.cursor().selection() != null;
    }

    List<@Nullable Object> run(List<Props> commands) {
        int questions = commands.size();
        while (questions > 0
                && GENERAL_QUESTIONS.contains(
                        String.valueOf(commands.get(questions - 1).get("name")))) {
            questions--;
        }
        List<@Nullable Object> results = new ArrayList<>();
        for (Props command : commands) {
            String which = "command " + (results.size() + 1);
            if (!(command.get("name") instanceof String name)) {
                throw invalid(which + " needs a \"name\"");
            }
            Props arguments = command.without("name");
            boolean drafted = !unseen.isEmpty() && results.size() < questions && fitsTheBase(arguments);
            if (!drafted) {
                rebase();
            }
            try {
                results.add((drafted ? inDraft(name, arguments) : present.run(name, arguments)).orElse(null));
            } catch (QuoinException e) {
                throw new QuoinException(e.kind(), which + " (" + name + "): " + e.getMessage(), e);
            }
        }
        rebase();
        return results;
    }

    private boolean fitsTheBase(Props arguments) {
        Document seen = draft == null ? base : draft.transaction().document();
        if (namesBlock(
                arguments,
                id -> seen.indexOf(id) < 0
                        && base.indexOf(id) < 0
                        && transaction.document().indexOf(id) >= 0)) {
            return false;
        }
        return !cursorIsLater
                || draft != null
                || arguments.has("blockId")
                || POSITIONS.stream().anyMatch(arguments::has);
    }

    private static boolean namesBlock(Props arguments, Predicate<String> which) {
        return IntStream.range(0, arguments.size())
                .anyMatch(i -> arguments.valueAt(i) instanceof Props inner
                        ? namesBlock(inner, which)
                        : arguments.valueAt(i) instanceof String id
                                && Set.of("blockId", "targetBlockId").contains(arguments.keyAt(i))
                                && which.test(id));
    }

    private Optional<Object> inDraft(String name, Props arguments) {
        if (draft == null) {
            draftStart = cursorAtBase();
            draft = Work.draft(present, base, draftStart);
        }
        Work work = draft;
        try {
            return present.client()
                    .session
                    .within(
                            work,
                            () -> work.transaction().allOrNothing(drafting -> {
                                Optional<Object> result = work.run(name, arguments);
                                if (work.history().needsThePresent()) {
                                    throw new NeedsThePresent();
                                }
                                return result;
                            }));
        } catch (NeedsThePresent e) {
            rebase();
            cursorIsLater = true;
            return present.run(name, arguments);
        }
    }

    private Cursor cursorAtBase() {
        Cursor now = transaction.cursor();
        Optional<Cursor> then =
                now == present.client().cursor ? present.client().trail.at(baseSequence) : Optional.empty();
        return then.orElseGet(() -> {
            List<Operation> back = new ArrayList<>();
            since().forEach(each -> back.add(each.operation().inverse()));
            Collections.reverse(back);
            return now.map(back, base);
        });
    }

    private List<Linked> since() {
        return Stream.concat(unseen.stream(), transaction.linked(firstOperation).stream())
                .toList();
    }

    private void rebase() {
        Work work = draft;
        if (work != null) {
            draft = null;
            present.history().inStepsLike(work.history(), pauses -> {
                Rebase.draft(transaction, base, since(), work.transaction(), draftStart, pauses);
                Normalizer.settle(transaction);
            });
            work.transaction().events().forEach(transaction::announce);
            cursorIsLater = true;
        }
    }
}
