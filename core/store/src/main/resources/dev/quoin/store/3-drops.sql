-- owner is the id of the drop whose rich text the document is, or empty.
ALTER TABLE documents ADD COLUMN owner TEXT NOT NULL DEFAULT '';
DROP INDEX documents_by_age;
CREATE INDEX documents_by_age ON documents (owner, trashed, ordinal);

CREATE TABLE drops (
    id TEXT PRIMARY KEY,
    ordinal BIGINT NOT NULL UNIQUE,
    content TEXT NOT NULL
);

-- One row for each thing that a drop can be filtered by, so that a page is a short run of this key.
CREATE TABLE drop_keys (
    name TEXT NOT NULL,
    deleted INTEGER NOT NULL,
    ordinal BIGINT NOT NULL,
    PRIMARY KEY (name, deleted, ordinal)
);

-- The drops whose Markdown is behind their document.
CREATE TABLE stale_drops (
    id TEXT PRIMARY KEY
);

CREATE TABLE tags (
    id TEXT PRIMARY KEY,
    label TEXT NOT NULL,
    color TEXT NOT NULL
);

-- kind, here and below, is DOCUMENT or DROP.
CREATE TABLE attachments (
    file_id TEXT NOT NULL,
    kind TEXT NOT NULL,
    owner TEXT NOT NULL,
    PRIMARY KEY (file_id, kind, owner)
);
CREATE INDEX attachments_by_owner ON attachments (kind, owner);
