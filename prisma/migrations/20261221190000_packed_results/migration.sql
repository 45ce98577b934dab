-- A result is its JSON, either as text or packed with Brotli. `size` is the bytes of a packed one's JSON.
ALTER TABLE result
  ALTER COLUMN json DROP NOT NULL,
  ADD COLUMN packed bytea,
  ADD COLUMN size integer,
  ADD CHECK (num_nonnulls(json, packed) = 1 AND (packed IS NULL) = (size IS NULL));
-- Postgres need not try to compress it again.
ALTER TABLE result ALTER COLUMN packed SET STORAGE EXTERNAL;
