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
