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

-- block_id is empty for a drop and for a document's title.
CREATE TABLE search_entries (
    id INTEGER PRIMARY KEY,
    kind TEXT NOT NULL,
    owner TEXT NOT NULL,
    block_id TEXT NOT NULL,
    content TEXT NOT NULL,
    UNIQUE (kind, owner, block_id)
);

-- Each row has its entry's id. The words are split and folded beforehand, so the tokenizer only has spaces to find.
CREATE VIRTUAL TABLE search_words USING fts5(words, content='', contentless_delete=1, tokenize='ascii');
