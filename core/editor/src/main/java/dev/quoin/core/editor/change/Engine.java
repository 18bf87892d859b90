package dev.quoin.core.editor.change;

import dev.quoin.api.Limits;
import dev.quoin.api.files.Uploads;
import dev.quoin.api.format.Formats;
import dev.quoin.core.registry.PluginRegistry;
import java.time.Clock;

/** The services that every open document shares. */
public record Engine(PluginRegistry registry, Formats formats, Limits limits, Uploads uploads, Clock clock) {}
