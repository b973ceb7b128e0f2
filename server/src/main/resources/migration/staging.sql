-- Amounts are sats, and times epoch milliseconds. The rowid keeps the old database's order.
CREATE TEMP TABLE accounts (
  id TEXT UNIQUE, sats INTEGER, claimed_at INTEGER, created_at INTEGER,
  name TEXT, folded TEXT, password TEXT
);
CREATE TEMP TABLE cards (code TEXT UNIQUE, owner TEXT);
CREATE TEMP TABLE backups (code TEXT UNIQUE, owner TEXT);
CREATE TEMP TABLE sessions (token_hash TEXT UNIQUE, owner TEXT, expires_at INTEGER);
CREATE TEMP TABLE bills (
  id TEXT UNIQUE, payer TEXT, payee TEXT, sats INTEGER, date INTEGER, expires_at INTEGER
);
CREATE TEMP TABLE history (
  id TEXT, at INTEGER, sender, recipient, sats INTEGER,
  sender_number INTEGER, recipient_number INTEGER
);
CREATE TEMP TABLE activity (
  account TEXT PRIMARY KEY ON CONFLICT REPLACE, postings INTEGER, last_at INTEGER, claims INTEGER
) WITHOUT ROWID;
PRAGMA temp.cache_size = -32768;
BEGIN;
