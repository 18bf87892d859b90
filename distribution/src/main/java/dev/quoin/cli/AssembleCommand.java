package dev.quoin.cli;

import dev.quoin.cli.assembly.Assembly;
import dev.quoin.cli.assembly.Recipe;
import dev.quoin.cli.assembly.RecipeReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.ParentCommand;

/** Lays the flags over a recipe, and has it assembled. */
@Command(name = "assemble", description = "Write a distribution of chosen bundles.", sortOptions = false)
@SuppressWarnings("NullAway.Init") // picocli sets the fields.
final class AssembleCommand implements Callable<Integer> {
    @ParentCommand
    private Main main;

    @Parameters(paramLabel = "RECIPE", arity = "0..1", description = "A JSON file. The flags are laid over it.")
    private @Nullable Path file;

    @Option(
            names = "--only",
            paramLabel = "NAME",
            split = ",",
            description = "The plugins, marks and themes to keep, in their order. Default: all.")
    private @Nullable List<String> only;

    @Option(names = "--without", paramLabel = "NAME", split = ",", description = "Leave a bundle out.")
    private List<String> without = new ArrayList<>();

    @Option(names = "--with", paramLabel = "JAR", description = "Add a bundle.")
    private List<Path> with = new ArrayList<>();

    @Option(names = "--name", paramLabel = "NAME", description = "The distribution's name.")
    private @Nullable String name;

    @Option(names = "--theme", paramLabel = "T", description = "The default theme.")
    private @Nullable String theme;

    @Option(names = "--no-server", description = "Leave out the store and the server, for converting only.")
    private boolean noServer;

    @Option(
            names = {"-o", "--output"},
            paramLabel = "DIR",
            required = true,
            description = "The folder to write, which must be new or empty.")
    private Path output;

    @Override
    public Integer call() throws IOException {
        main.logAt("off", "off");
        Recipe base = file == null ? Recipe.EVERYTHING : RecipeReader.read(file);
        var recipe = new Recipe(
                name == null ? base.name() : name,
                only == null ? base.bundles() : only.stream().map(String::strip).toList(),
                Stream.concat(
                                base.with().stream(),
                                with.stream().map(jar -> jar.toAbsolutePath().toString()))
                        .toList(),
                Stream.concat(base.without().stream(), without.stream().map(String::strip))
                        .toList(),
                theme == null ? base.theme() : theme,
                base.options(),
                base.server() && !noServer);
        List<String> provided = new Assembly(Main.distribution(), recipe).write(output);
        System.out.println("Wrote " + output.resolve("bin").resolve("quoin")
                + (recipe.server() ? "" : ", for converting only,") + " with " + String.join(", ", provided));
        return 0;
    }
}
