package dev.quoin.itests.osgi;

import static org.assertj.core.api.Assertions.assertThat;

import dev.quoin.api.deploy.BundleInfo;
import dev.quoin.api.editor.Editor;
import dev.quoin.api.editor.Editors;
import dev.quoin.api.model.Block;
import dev.quoin.api.model.Document;
import org.junit.Test;

/** The build runs this once in Felix and once in Equinox. */
public class ContainerIT extends InContainer {
    @Test
    public void editsAndConvertsInTheContainerThatWasAskedFor() {
        assertThat(context().getBundle(0).getSymbolicName())
                .isEqualTo(System.getProperty("quoin.container", "org.apache.felix.framework"));
        assertThat(installer().list()).noneMatch(bundle -> bundle.state() == BundleInfo.State.FAILED);
        try (Editor editor = service(Editors.class).open(Document.of(Block.paragraph("")))) {
            editor.typeText("- milk, **fresh**");
            assertThat(editor.getHTML()).contains("<li>milk, <strong>fresh</strong></li>");
        }
    }
}
