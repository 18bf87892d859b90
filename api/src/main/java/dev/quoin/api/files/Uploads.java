package dev.quoin.api.files;

import org.osgi.annotation.versioning.ConsumerType;

/** Keeps the files that people add to documents. A host that publishes one takes the place of the {@link FileStore}. */
@ConsumerType
@FunctionalInterface
public interface Uploads {
    FileReference upload(FileUpload file);
}
