package dev.quoin.plugin.callout;

import dev.quoin.api.markdown.Alert;
import java.util.Arrays;
import java.util.function.Predicate;

/** A callout's colour, with the GitHub alert that stands for it and the colours that it has in email. */
enum Tone {
    DEFAULT(Alert.Kind.IMPORTANT, "#8a909c", "#f4f5f7"),
    INFO(Alert.Kind.NOTE, "#2f6fde", "#eaf2fe"),
    SUCCESS(Alert.Kind.TIP, "#1f8a4c", "#e9f7ee"),
    WARNING(Alert.Kind.WARNING, "#b7791f", "#fdf5e3"),
    ERROR(Alert.Kind.CAUTION, "#d1383d", "#fdecec");

    final Alert.Kind alert;
    final String edge;
    final String fill;

    Tone(Alert.Kind alert, String edge, String fill) {
        this.alert = alert;
        this.edge = edge;
        this.fill = fill;
    }

    static Tone where(Predicate<Tone> test) {
        return Arrays.stream(values()).filter(test).findFirst().orElse(DEFAULT);
    }
}
