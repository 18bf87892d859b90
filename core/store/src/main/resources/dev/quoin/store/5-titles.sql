-- named is 0 while the title follows the document's first line.
ALTER TABLE documents ADD COLUMN named INTEGER NOT NULL DEFAULT 1;
