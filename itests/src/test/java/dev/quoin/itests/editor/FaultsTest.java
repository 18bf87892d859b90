package dev.quoin.itests.editor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.quoin.api.QuoinException;
import dev.quoin.api.editor.Editor;
import dev.quoin.api.format.Format;
import dev.quoin.api.format.Formats;
import dev.quoin.api.format.WriteOptions;
import dev.quoin.api.html.Html;
import dev.quoin.api.model.Document;
import dev.quoin.api.model.Element;
import dev.quoin.api.model.Props;
import dev.quoin.api.model.Text;
import dev.quoin.api.plugin.Extension;
import dev.quoin.core.shared.json.Json;
import dev.quoin.itests.host.fixture.Faulty;
import dev.quoin.itests.support.Callback;
import dev.quoin.testkit.TestHost;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.commonmark.node.BlockQuote;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Each way for a plugin to fail, in each kind of callback. Hangs need a real host, and are in {@code FaultsIT}. */
class FaultsTest {
    /** Its name is all that the host can safely say of it. */
    private static final class Unspeakable extends RuntimeException {
        private static final long serialVersionUID = 1L;

        @Override
        public String getMessage() {
            throw new IllegalStateException();
        }
    }

    private static final Map<String, Supplier<Object>> THROWN = Map.of(
            "an exception", () -> Integer.parseInt("x"),
            "an error", () -> new long[Integer.MAX_VALUE],
            "a stack overflow", FaultsTest::recurse,
            "an exception with no message to give",
                    () -> {
                        throw new Unspeakable();
                    });

    @ParameterizedTest
    @EnumSource
    void whatIsThrownCostsOnlyItsBlockAndIsListedOnce(Callback callback) {
        THROWN.forEach((what, fault) ->
                assertThat(survive(callback, what, fault)).as(what).hasSize(1));
    }

    @ParameterizedTest
    @EnumSource
    void nonsenseCostsNoMore(Callback callback) {
        Class<?> returned = switch (callback) {
            case RENDER, RENDER_EMAIL, GROUP, MARK_RENDER, THEME_RENDER, THEME_RENDER_MARK -> Html.class;
            case WRITE_MARKDOWN, MARK_MARKDOWN -> org.commonmark.node.Node.class;
            case MIGRATION, NORMALIZER, BEFORE_CREATE -> Element.class;
            case DESERIALIZE_HTML, INLINE_SHORTCUT -> List.class;
            case WRITE_TEXT, TO_PLAIN_TEXT -> String.class;
            case COMMAND, MARK_READ_HTML -> Object.class;
            default -> Props.class;
        };
        survive(callback, "null", () -> null);
        survive(callback, "an object of its own", Object::new);
        nonsense(callback.theme()).forEach((what, maker) -> {
            Object result = maker.get();
            // An email renderer that leaves the content out says that it has drawn the text itself.
            if (returned.isInstance(result) && !(callback == Callback.RENDER_EMAIL && result == Html.NONE)) {
                survive(callback, what, () -> result);
            }
        });
    }

    @Test
    void aFaultySpecRegistersNothing() {
        Stream.<Supplier<Object>>concat(THROWN.values().stream(), Stream.of(() -> null))
                .forEach(fault -> {
                    try (TestHost host = TestHost.of()) {
                        assertThatThrownBy(() -> host.install(
                                        "faulty",
                                        new Faulty("spec", fault)
                                                .services()
                                                .values()
                                                .toArray()))
                                .isInstanceOf(QuoinException.class);
                        assertThat(host.registry().snapshot().plugin("Xspec")).isEmpty();
                        assertThat(host.problems("faulty")).hasSize(1);
                    }
                });
    }

    @Test
    void theFaultOfACallbackThatAnExtensionAddedIsListedWithTheExtensionToo() {
        try (TestHost host = TestHost.of(Extension.of(
                "Paragraph", plugin -> plugin.normalize(root -> root.elements().get(0))))) {
            host.open("a").typeText("b");
            assertThat(host.problems("test"))
                    .singleElement()
                    .asString()
                    .startsWith("Paragraph's normalizer, as extended by test, failed");
        }
    }

    /** Provokes the fault, checks that all is well but for it, and returns the bundle's problems. */
    private static List<String> survive(Callback callback, String what, Supplier<Object> fault) {
        var calls = new AtomicInteger();
        try (TestHost host = TestHost.of()) {
            host.install(
                    "faulty",
                    new Faulty(callback.key, () -> {
                                calls.incrementAndGet();
                                return fault.get();
                            })
                            .services()
                            .values()
                            .toArray());
            Document document = provoke(callback, host);
            assertThat(calls).as("the calls").hasPositiveValue();
            if (THROWN.containsKey(what)) {
                provoke(callback, host);
            }
            for (Format format : Format.values()) {
                assertThat(host.formats().write(document, format, WriteOptions.DEFAULT.theme(callback.theme())))
                        .as("%s", format)
                        .contains(Callback.WORDS)
                        .hasSizeLessThan(1_000_000);
            }
            String json = host.formats().write(document, Format.JSON);
            assertThat(host.formats().read(json, Format.JSON).size()).isEqualTo(document.size());
            assertThat(host.problems("paragraph")).isEmpty();
            return host.problems("faulty");
        } catch (RuntimeException | Error e) {
            throw new AssertionError(callback + " with " + what + ": " + e, e);
        }
    }

    private static Document provoke(Callback callback, TestHost host) {
        Formats formats = host.formats();
        if (callback.way == Callback.Way.HTML || callback.way == Callback.Way.MARKDOWN) {
            return formats.read(callback.source(), Format.parse(callback.format()));
        }
        Document document = formats.read(callback.document(), Format.JSON);
        if (callback.way == Callback.Way.EXPORT) {
            formats.write(document, Format.parse(callback.format()), WriteOptions.DEFAULT.theme(callback.theme()));
            return document;
        }
        try (Editor editor = host.open(document)) {
            try {
                editor.batchOperations(() -> ((List<?>) Json.read(callback.commands()))
                        .stream()
                                .map(Props.class::cast)
                                .forEach(command ->
                                        editor.execute(String.valueOf(command.get("name")), command.without("name"))));
            } catch (QuoinException refusal) {
                assertThat(editor.getEditorValue().blocks()).isEqualTo(document.blocks());
            }
            return editor.getEditorValue();
        }
    }

    private static Map<String, Supplier<Object>> nonsense(String type) {
        Element leaf = Element.of(type, Text.of("Braga"));
        Map<String, Supplier<Object>> all = new LinkedHashMap<>();
        all.put("HTML without its content", () -> Html.NONE);
        all.put("HTML with its content in a script", () -> Html.tag("script").add(Html.CONTENT));
        all.put(
                "deep HTML",
                () -> nest(5000, Html.CONTENT, inner -> Html.tag("i").add(inner)));
        all.put("huge HTML", () -> nest(60, Html.CONTENT, inner -> Html.fragment(List.of(inner, inner))));
        all.put("an element of another type", () -> leaf.withType("unheard-of"));
        all.put("an element that holds its own id", () -> leaf.withChildren(List.of(leaf, Text.of("x"), leaf)));
        all.put("a deep element", () -> nest(5000, leaf, inner -> Element.of(type, inner)));
        all.put("an element just too deep to store", () -> nest(220, leaf, inner -> Element.of(type, inner)));
        all.put("a huge element", () -> nest(60, leaf, inner -> Element.of(type, inner, inner)));
        all.put("an element with deep props", () -> leaf.with(nest(5000, Props.EMPTY, inner -> Props.of("a", inner))));
        all.put("a list with null", () -> Arrays.asList(leaf, null));
        all.put("a list of strings", () -> List.of("Braga"));
        all.put("a list of an unknown element", () -> List.of(leaf.withType("unheard-of")));
        all.put("a list of a deep element", () -> List.of(nest(5000, leaf, inner -> Element.of(type, inner))));

        all.put("a list of a huge element", () -> List.of(nest(60, leaf, inner -> Element.of(type, inner, inner))));
        all.put("a list that holds itself", () -> {
            List<Object> list = new ArrayList<>();
            list.add(Collections.unmodifiableList(list));
            return list;
        });
        all.put("deep props", () -> nest(5000, Props.EMPTY, inner -> Props.of("a", inner)));
        all.put("huge props", () -> nest(60, Props.EMPTY, inner -> Props.of("a", inner, "b", inner)));
        all.put("props that the host keeps", () -> Props.of("nodeType", 7, "dataVersion", "x"));
        all.put("Markdown that holds itself", () -> {
            var quote = new BlockQuote();
            quote.appendChild(quote);
            return quote;
        });
        all.put("Markdown text that is null", org.commonmark.node.Text::new);
        all.put("a Markdown link to nowhere", org.commonmark.node.Link::new);
        all.put("huge text", () -> Huge.TEXT);
        return all;
    }

    private static final class Huge {
        static final String TEXT = "x".repeat(110 << 20);
    }

    private static <T> T nest(int levels, T innermost, UnaryOperator<T> wrap) {
        T tree = innermost;
        for (int i = 0; i < levels; i++) {
            tree = wrap.apply(tree);
        }
        return tree;
    }

    @SuppressWarnings("InfiniteRecursion")
    private static Object recurse() {
        return List.of(recurse());
    }
}
