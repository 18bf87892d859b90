package dev.quoin.core.editor.input;

import dev.quoin.api.QuoinException;
import dev.quoin.api.files.FileUpload;
import dev.quoin.api.model.Block;
import dev.quoin.api.model.Prop;
import dev.quoin.api.model.Props;
import dev.quoin.api.plugin.PluginSpec;
import dev.quoin.core.editor.change.Transaction;
import dev.quoin.core.editor.edits.BlockEdits;
import dev.quoin.core.shared.content.Matching;
import java.util.Arrays;
import java.util.List;

/** Makes blocks of files: each goes to the first plugin that takes it, and a {@code multiFile} one takes all it can. */
final class FileBlocks {
    private static final Prop<Double> MAX_SIZE = Prop.ofNumber("maxSize", Double.MAX_VALUE);
    private static final Prop<String> ACCEPT = Prop.ofString("accept", "*");

    private final Transaction transaction;

    FileBlocks(Transaction transaction) {
        this.transaction = transaction;
    }

    /** Every file is checked before the first is uploaded. */
    List<Block> from(List<FileUpload> files) {
        List<Matching.Share<PluginSpec>> shares = new Matching<>(
                        transaction.snapshot().plugins(), PluginSpec::accepts)
                .byFiles(files, FileBlocks::allows);
        shares.forEach(
                share -> share.files().forEach(file -> checkSize(share.taker().spec(), file)));
        return shares.stream().map(this::build).toList();
    }

    private Block build(Matching.Share<PluginSpec> share) {
        PluginSpec spec = share.taker().spec();
        Props props = transaction.runPlugin(
                share.taker(),
                "initializeDataFromFile",
                editor -> spec.dataFromFiles().orElseThrow().apply(editor, share.files()));
        return Insertion.blockOf(
                spec, new BlockEdits(transaction).newRoot(share.taker()).with(props));
    }

    private static boolean allows(PluginSpec plugin, FileUpload file) {
        return plugin.dataFromFiles().isPresent()
                && Arrays.stream(plugin.options().get(ACCEPT).split(",")).anyMatch(file::matches);
    }

    private static void checkSize(PluginSpec plugin, FileUpload file) {
        double most = plugin.options().get(MAX_SIZE);
        if (file.size() > most) {
            throw new QuoinException(
                    QuoinException.Kind.TOO_LARGE,
                    file.name() + " is over the maxSize of " + plugin.type() + ", " + (long) most + " bytes");
        }
    }
}
