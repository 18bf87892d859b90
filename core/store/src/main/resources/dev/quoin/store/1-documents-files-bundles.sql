-- Times are milliseconds since 1970.
CREATE TABLE documents (
    id TEXT PRIMARY KEY,
    ordinal BIGINT NOT NULL UNIQUE,
    title TEXT NOT NULL,
    revision BIGINT NOT NULL,
    trashed INTEGER NOT NULL,
    created_at BIGINT NOT NULL,
    updated_at BIGINT NOT NULL
);
CREATE INDEX documents_by_age ON documents (trashed, ordinal);

-- place is a decimal fraction, and uses is a JSON list of the element types and marks in the block.
CREATE TABLE blocks (
    document_id TEXT NOT NULL,
    id TEXT NOT NULL,
    place TEXT NOT NULL,
    uses TEXT NOT NULL,
    content TEXT NOT NULL,
    PRIMARY KEY (document_id, id)
);

CREATE TABLE revisions (
    document_id TEXT NOT NULL,
    revision BIGINT NOT NULL,
    client TEXT NOT NULL,
    operations TEXT NOT NULL,
    created_at BIGINT NOT NULL,
    PRIMARY KEY (document_id, revision)
);

-- The answers to batches that had a request id. changed is 1 if the batch made that revision.
CREATE TABLE requests (
    document_id TEXT NOT NULL,
    client TEXT NOT NULL,
    id TEXT NOT NULL,
    revision BIGINT NOT NULL,
    changed INTEGER NOT NULL,
    results TEXT NOT NULL,
    PRIMARY KEY (document_id, client, id)
);

CREATE TABLE document_uses (
    document_id TEXT NOT NULL,
    name TEXT NOT NULL,
    blocks BIGINT NOT NULL,
    PRIMARY KEY (document_id, name)
);
CREATE INDEX document_uses_by_name ON document_uses (name);

-- The sums of document_uses over the documents that are not in the trash.
CREATE TABLE use_totals (
    name TEXT PRIMARY KEY,
    documents BIGINT NOT NULL,
    blocks BIGINT NOT NULL
);

-- width and height are 0 for all but images.
CREATE TABLE files (
    id TEXT PRIMARY KEY,
    name TEXT NOT NULL,
    media_type TEXT NOT NULL,
    size BIGINT NOT NULL,
    width INTEGER NOT NULL,
    height INTEGER NOT NULL,
    hash TEXT NOT NULL
);
CREATE INDEX files_by_hash ON files (hash);

CREATE TABLE file_chunks (
    hash TEXT NOT NULL,
    ordinal BIGINT NOT NULL,
    content BYTEA NOT NULL,
    PRIMARY KEY (hash, ordinal)
);

CREATE TABLE bundles (
    name TEXT PRIMARY KEY,
    ordinal BIGINT NOT NULL,
    wanted TEXT NOT NULL,
    provisions TEXT NOT NULL,
    deployed_file TEXT NOT NULL,
    deployed_hash TEXT NOT NULL
);

CREATE TABLE bundle_jars (
    name TEXT PRIMARY KEY,
    content BYTEA NOT NULL
);
