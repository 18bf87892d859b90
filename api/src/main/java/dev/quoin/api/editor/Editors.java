package dev.quoin.api.editor;

import dev.quoin.api.model.Document;
import org.osgi.annotation.versioning.ProviderType;

/** Opens editors on documents that live in memory. Stored ones open through {@code Documents}. */
@ProviderType
public interface Editors {
    /** An editor that follows the registry until it is closed. An empty document gets one paragraph. */
    Editor open(Document document);
}
