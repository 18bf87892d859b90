-- block_id is empty for a drop and for a document's title.
-- words are split and folded beforehand, with a space before each, and lexemes is what the index knows of them.
CREATE TABLE search_entries (
    kind TEXT NOT NULL,
    owner TEXT NOT NULL,
    block_id TEXT NOT NULL,
    content TEXT NOT NULL,
    words TEXT NOT NULL,
    lexemes TSVECTOR NOT NULL,
    PRIMARY KEY (kind, owner, block_id)
);
CREATE INDEX search_entries_by_lexeme ON search_entries USING GIN (lexemes) WITH (gin_pending_list_limit = 256);
