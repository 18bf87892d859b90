package dev.quoin.cli.assembly;

import static dev.quoin.api.QuoinException.invalid;
import static dev.quoin.api.QuoinException.refused;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.quoin.api.deploy.BundleInfo;
import dev.quoin.api.deploy.Installer;
import dev.quoin.api.model.Block;
import dev.quoin.api.registry.Registry;
import dev.quoin.api.registry.Snapshot;
import dev.quoin.launcher.Distribution;
import dev.quoin.launcher.Folders;
import dev.quoin.launcher.Host;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;

/** Makes a distribution from a recipe. Its folder appears only once the bundles have resolved and started. */
public final class Assembly {
    private final Distribution source;
    private final Recipe recipe;
    private final Set<Distribution.Layer> layers;

    public Assembly(Distribution source, Recipe recipe) {
        this.source = source;
        this.recipe = recipe;
        this.layers = recipe.server() ? EnumSet.allOf(Distribution.Layer.class) : EnumSet.of(Distribution.Layer.ENGINE);
    }

    /** Returns the types, marks and themes that it provides. */
    public List<String> write(Path output) throws IOException {
        if (!Files.isDirectory(source.root().resolve("lib/resolver"))) {
            throw refused("this distribution has no resolver; run 'quoin assemble' from the full archive");
        }
        Folders.checkUnused(output);
        List<BundleFile> plugins = choose();
        List<BundleFile> all = new ArrayList<>(plugins);
        for (Distribution.Layer layer : layers) {
            for (BundleFile own : BundleFile.readAll(source.bundles(layer))) {
                if (plugins.stream().anyMatch(plugin -> plugin.name().equals(own.name()))) {
                    throw invalid(own.name() + " is a part of the host, and cannot be added");
                }
                all.add(own);
            }
        }
        checkSignatures(plugins);
        Resolution.check(all);

        Path draft = Files.createTempDirectory("quoin");
        try {
            copy(plugins, draft);
            configure(draft.resolve("conf"));
            List<String> provided = tryOut(new Distribution(draft), plugins);
            Folders.copy(draft, output);
            return provided;
        } finally {
            Folders.delete(draft);
        }
    }

    /** A jar with the name of an earlier bundle takes its place. */
    private List<BundleFile> choose() throws IOException {
        List<BundleFile> shipped = BundleFile.readAll(source.plugins());
        Map<String, BundleFile> chosen = new LinkedHashMap<>();
        List<String> entries = new ArrayList<>(Objects.requireNonNullElseGet(
                recipe.bundles(), () -> shipped.stream().map(BundleFile::name).toList()));
        entries.addAll(recipe.with());
        for (String entry : entries) {
            BundleFile bundle = Recipe.isJar(entry) ? BundleFile.read(Path.of(entry)) : BundleFile.find(entry, shipped);
            chosen.put(bundle.name(), bundle);
        }
        Map<String, BundleFile> known = new HashMap<>(chosen);
        shipped.forEach(bundle -> known.putIfAbsent(bundle.name(), bundle));
        recipe.without()
                .forEach(name ->
                        chosen.remove(BundleFile.find(name, known.values()).name()));
        return List.copyOf(chosen.values());
    }

    /** In an engine of the source, since the draft's would run the jars. */
    private void checkSignatures(List<BundleFile> plugins) throws IOException {
        List<Path> added = new ArrayList<>(plugins.stream().map(BundleFile::jar).toList());
        added.removeAll(source.plugins());
        if (!added.isEmpty()) {
            try (Host host = Host.start(source, Distribution.Layer.ENGINE, Map.of())) {
                added.forEach(host::checkSignature);
            }
        }
    }

    private void copy(List<BundleFile> plugins, Path draft) throws IOException {
        for (String part : List.of("bin", "lib", "LICENSE")) {
            Folders.copy(source.root().resolve(part), draft.resolve(part));
        }
        Folders.delete(draft.resolve("lib/resolver"));
        Files.createDirectory(draft.resolve("bundles"));
        var target = new Distribution(draft);
        for (Distribution.Layer layer : layers) {
            Folders.copy(source.folder(layer), target.folder(layer));
        }
        Path folder = Files.createDirectory(draft.resolve("plugins"));
        for (BundleFile plugin : plugins) {
            Files.copy(plugin.jar(), folder.resolve(plugin.name() + ".jar"));
        }
        Files.write(
                folder.resolve("order.txt"),
                plugins.stream().map(plugin -> plugin.name() + ".jar").toList());
    }

    private void configure(Path conf) throws IOException {
        Files.createDirectory(conf);
        var settings = new Properties();
        Map.of(Distribution.NAME, recipe.name(), Distribution.THEME, recipe.theme())
                .forEach((key, value) -> {
                    if (!value.isEmpty()) {
                        settings.setProperty(key, value);
                    }
                });
        var text = new StringWriter();
        settings.store(text, null);
        // The date that comes first would make two builds of one recipe differ.
        Files.write(
                conf.resolve("quoin.properties"),
                text.toString().lines().skip(1).sorted().toList());
        try (JsonGenerator json = RecipeReader.JSON
                .createGenerator(Files.newBufferedWriter(conf.resolve("options.json")))
                .useDefaultPrettyPrinter()) {
            json.writeStartObject();
            for (Map.Entry<String, String> options : recipe.options().entrySet()) {
                json.writeFieldName(options.getKey());
                json.writeRawValue(options.getValue());
            }
            json.writeEndObject();
        }
    }

    /** Types and themes are declared in code, so only a running engine can tell whether the recipe has them. */
    private List<String> tryOut(Distribution draft, List<BundleFile> plugins) throws IOException {
        // The server's bundles stay out of the trial, so that it opens no port and needs no home.
        try (Host host = Host.start(draft, Distribution.Layer.ENGINE, Map.of())) {
            Snapshot registry = host.service(Registry.class).snapshot();
            List<BundleInfo> bundles = host.service(Installer.class).list();
            for (BundleFile plugin : plugins) {
                bundles.stream()
                        .filter(bundle ->
                                bundle.name().equals(plugin.name()) && bundle.state() == BundleInfo.State.FAILED)
                        // It has resolved with the server, so what it lacks here is the server.
                        .filter(bundle ->
                                !recipe.server() || !bundle.problems().get(0).startsWith("needs "))
                        .findFirst()
                        .ifPresent(failed -> {
                            throw refused(failed.name() + " does not start: " + String.join("; ", failed.problems()));
                        });
            }
            if (registry.plugin(Block.DEFAULT_TYPE).isEmpty()) {
                throw refused(
                        "every distribution needs the type Paragraph, which no chosen bundle provides: keep paragraph");
            }
            if (!recipe.theme().isEmpty() && registry.theme(recipe.theme()).isEmpty()) {
                throw refused("the default theme is \"" + recipe.theme() + "\", which no chosen bundle provides");
            }
            for (String type : recipe.options().keySet()) {
                if (registry.plugin(type).isEmpty()) {
                    throw refused("there are options for the type \"" + type + "\", which no chosen bundle provides");
                }
            }
            return bundles.stream()
                    .flatMap(bundle -> bundle.provides().stream())
                    .toList();
        }
    }
}
