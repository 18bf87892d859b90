package dev.quoin.plugin.code;

import java.util.List;
import java.util.stream.Stream;

/** The words that name a language after a fence. Those that are as likely a first line of code, such as make, are left out. */
final class LanguageNames {
    /** Each is a name, and then its aliases. */
    private static final List<List<String>> LANGUAGES = Stream.of(
                    "bash sh shell zsh",
                    "c",
                    "clojure clj",
                    "cpp c++",
                    "csharp cs c#",
                    "css",
                    "dart",
                    "diff",
                    "dockerfile",
                    "elixir",
                    "erlang",
                    "fsharp f#",
                    "go golang",
                    "graphql gql",
                    "groovy",
                    "haskell hs",
                    "html",
                    "ini",
                    "java",
                    "javascript js",
                    "json",
                    "jsx",
                    "julia",
                    "kotlin kt",
                    "latex tex",
                    "less",
                    "lua",
                    "makefile",
                    "markdown md",
                    "matlab",
                    "mermaid",
                    "objectivec objc",
                    "ocaml",
                    "perl",
                    "php",
                    "plaintext text txt",
                    "powershell ps1",
                    "protobuf proto",
                    "python py",
                    "r",
                    "ruby rb",
                    "rust rs",
                    "scala",
                    "scss",
                    "sql",
                    "swift",
                    "toml",
                    "tsx",
                    "typescript ts",
                    "vbnet",
                    "wasm",
                    "xml",
                    "yaml yml",
                    "zig")
            .map(names -> List.of(names.split(" ")))
            .toList();

    private LanguageNames() {}

    /** All names of the language that a word means, the usual one first; none if it means none. */
    static List<String> of(String word) {
        return LANGUAGES.stream()
                .filter(names -> names.stream().anyMatch(word::equalsIgnoreCase))
                .findFirst()
                .orElse(List.of());
    }
}
