package dev.quoin.itests.host;

/** A library, and plugins that need one major version of it. */
public final class Libraries {
    public static final String MONEY = "com.example.money";

    private Libraries() {}

    public static TestJar money(int major) {
        return library(MONEY, major);
    }

    /** Exports the package of its own name. */
    public static TestJar library(String name, int major) {
        return TestJar.bundle(name, major + ".0.0").header("Export-Package", name + ";version=" + major);
    }

    /** {@code com.example.note}, in the version of the library that it needs. */
    public static TestJar noteUsingMoney(int major) {
        return TestJar.note(major + ".0.0").importing(range(MONEY, major));
    }

    public static String range(String library, int major) {
        return "%s;version=\"[%d,%d)\"".formatted(library, major, major + 1);
    }
}
