-- The jar that each bundle's present one took the place of. Rows with one change_id are rolled back together.
-- content is empty where shipped is 1.
CREATE TABLE previous_bundles (
    name TEXT PRIMARY KEY,
    version TEXT NOT NULL,
    shipped INTEGER NOT NULL,
    change_id TEXT NOT NULL,
    content BYTEA NOT NULL
);
