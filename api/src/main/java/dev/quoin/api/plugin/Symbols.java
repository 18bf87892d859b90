package dev.quoin.api.plugin;

import static dev.quoin.api.QuoinException.invalid;

/** The names of icons, which become part of a CSS class. */
final class Symbols {
    private Symbols() {}

    static String checked(String name) {
        if (!name.matches("[a-z0-9][a-z0-9-]*")) {
            throw invalid(
                    "the symbol \"" + name + "\" must be lower case letters, digits and dashes, like \"heading-1\"");
        }
        return name;
    }
}
