CREATE TEMP TABLE missing_accounts AS
SELECT owner AS id FROM cards UNION SELECT owner FROM backups UNION SELECT account FROM activity
EXCEPT SELECT id FROM accounts;
INSERT INTO accounts (id) SELECT id FROM missing_accounts ORDER BY id;

-- An account's first card is its main card.
CREATE INDEX cards_by_owner ON cards (owner);
CREATE TEMP TABLE extra_cards AS
SELECT * FROM cards WHERE rowid NOT IN (SELECT min(rowid) FROM cards GROUP BY owner);
COMMIT;
