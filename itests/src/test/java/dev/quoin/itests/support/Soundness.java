package dev.quoin.itests.support;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quoin.api.model.Block;
import dev.quoin.api.model.Document;
import dev.quoin.api.model.ElementEntry;
import dev.quoin.api.model.Inlines;
import dev.quoin.api.plugin.ElementSpec;
import dev.quoin.api.registry.Snapshot;
import dev.quoin.testkit.TestHost;

/** What holds of a document after any edits. */
public final class Soundness {
    private Soundness() {}

    public static void check(TestHost host, Document document) {
        Snapshot snapshot = host.registry().snapshot();
        assertThat(document.size()).isPositive();
        assertThat(snapshot.adopt(document).blocks()).containsExactlyElementsOf(document.blocks());
        for (Block block : document) {
            assertThat(block.root().type())
                    .isEqualTo(snapshot.plugin(block.type())
                            .orElseThrow()
                            .spec()
                            .root()
                            .type());
            assertThat(block.entries())
                    .extracting(entry -> entry.element().id())
                    .doesNotHaveDuplicates();
            for (ElementEntry entry : block.entries()) {
                ElementSpec spec = snapshot.element(entry.element().type())
                        .orElseThrow(() -> new AssertionError(
                                "no plugin has " + entry.element().type() + " in " + block));
                assertThat(!spec.children().isEmpty() && entry.element().holdsText())
                        .as("an empty container in %s", block)
                        .isFalse();
                assertThat(spec.nodeType().isVoid()
                                && !Inlines.isEmpty(entry.element().children()))
                        .as("text in a void in %s", block)
                        .isFalse();
            }
        }
    }
}
