package dev.quoin.core.editor;

import static dev.quoin.api.QuoinException.invalid;

import dev.quoin.api.QuoinException;
import dev.quoin.api.files.FileUpload;
import dev.quoin.api.model.Block;
import dev.quoin.api.model.Prop;
import dev.quoin.api.model.Props;
import dev.quoin.api.plugin.PluginSpec;
import dev.quoin.api.registry.Registered;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Makes blocks of files: each goes to the first plugin that takes it, and a {@code multiFile} one takes all it can. */
final class FileBlocks {
    private static final Prop<Double> MAX_SIZE = Prop.ofNumber("maxSize", Double.MAX_VALUE);
    private static final Prop<String> ACCEPT = Prop.ofString("accept", "*");

    private record Share(Registered<PluginSpec> plugin, List<FileUpload> files) {}

    private final Transaction transaction;

    FileBlocks(Transaction transaction) {
        this.transaction = transaction;
    }

    /** Every file is checked before the first is uploaded. */
    List<Block> from(List<FileUpload> files) {
        List<FileUpload> left = new ArrayList<>(files);
        List<Share> shares = new ArrayList<>();
        while (!left.isEmpty()) {
            FileUpload file = left.get(0);
            Registered<PluginSpec> plugin = transaction.snapshot().plugins().stream()
                    .filter(candidate -> takes(candidate.spec(), file))
                    .findFirst()
                    .orElseThrow(() -> invalid(
                            "no installed plugin takes " + file.name() + ", which is of the type " + file.type()));
            List<FileUpload> taken = plugin.spec().accepts().isMultiFile()
                    ? left.stream().filter(each -> takes(plugin.spec(), each)).toList()
                    : List.of(file);
            taken.forEach(each -> checkSize(plugin.spec(), each));
            taken.forEach(left::remove);
            shares.add(new Share(plugin, taken));
        }
        return shares.stream().map(this::build).toList();
    }

    private Block build(Share share) {
        PluginSpec spec = share.plugin().spec();
        Props props = transaction.runPlugin(
                share.plugin(),
                "initializeDataFromFile",
                editor -> spec.dataFromFiles().orElseThrow().apply(editor, share.files()));
        return Insertion.blockOf(
                spec, new BlockEdits(transaction).newRoot(share.plugin()).with(props));
    }

    private static boolean takes(PluginSpec plugin, FileUpload file) {
        return plugin.dataFromFiles().isPresent()
                && plugin.accepts().matches(file)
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
