-- The single values that all nodes share.
CREATE TABLE host_values (
    name TEXT PRIMARY KEY,
    content TEXT NOT NULL
);

CREATE TABLE plugin_options (
    plugin_type TEXT PRIMARY KEY,
    content TEXT NOT NULL
);

-- One row, which counts the changes to bundles and plugin_options.
CREATE TABLE bundle_version (
    version BIGINT NOT NULL
);
INSERT INTO bundle_version (version) VALUES (0);

-- jar_id is new with each install, and empty for a bundle that the distribution ships.
ALTER TABLE bundles ADD COLUMN jar_id TEXT NOT NULL DEFAULT '';
UPDATE bundles SET jar_id = name WHERE name IN (SELECT name FROM bundle_jars);

-- size is the length of operations, and history_size the sum of a document's.
ALTER TABLE revisions ADD COLUMN steps TEXT NOT NULL DEFAULT '';
ALTER TABLE revisions ADD COLUMN size BIGINT NOT NULL DEFAULT 0;
UPDATE revisions SET size = LENGTH(operations);
ALTER TABLE documents ADD COLUMN history_size BIGINT NOT NULL DEFAULT 0;
UPDATE documents SET history_size = (SELECT COALESCE(SUM(size), 0) FROM revisions WHERE document_id = documents.id);

ALTER TABLE requests ADD COLUMN created_at BIGINT NOT NULL DEFAULT 0;
CREATE INDEX requests_by_age ON requests (created_at);

-- Where each named client was after its last batch, for the node that gets its next.
CREATE TABLE cursors (
    document_id TEXT NOT NULL,
    client TEXT NOT NULL,
    revision BIGINT NOT NULL,
    content TEXT NOT NULL,
    created_at BIGINT NOT NULL,
    PRIMARY KEY (document_id, client)
);

-- The events of the latest transactions on drops, for the other nodes' listeners.
CREATE TABLE drop_events (
    ordinal BIGINT PRIMARY KEY,
    content TEXT NOT NULL
);
