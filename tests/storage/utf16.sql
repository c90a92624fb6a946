-- The content of utf16le.db.gz and utf16be.db.gz, which the sqlite3 program made after `PRAGMA encoding`.
PRAGMA user_version = 7;
CREATE TABLE "na""mes" (id INTEGER PRIMARY KEY AUTOINCREMENT, name TEXT UNIQUE CHECK (length(name) < 9), other, size AS (length(name)));
INSERT INTO "na""mes" (name, other) VALUES ('Zoë 😀', 9007199254740993), ('', x'00ff'), ('Ada', 0.1), ('gone', NULL);
DELETE FROM "na""mes" WHERE name = 'gone';
ALTER TABLE "na""mes" ADD COLUMN town DEFAULT 'Tromsø';
CREATE INDEX towns ON "na""mes" (town, name);
CREATE TABLE keyed (key PRIMARY KEY, value) WITHOUT ROWID;
INSERT INTO keyed VALUES ('ÿ', 1), ('Ā', 2), ('a', 3);
CREATE TABLE log (line);
INSERT INTO log (rowid, line) VALUES (40, 'first');
CREATE TRIGGER logs AFTER INSERT ON "na""mes" BEGIN INSERT INTO log VALUES ('é' || new.name); END;
CREATE VIEW lines AS SELECT rowid, line FROM log;
CREATE VIRTUAL TABLE four USING fts4(body);
CREATE VIRTUAL TABLE five USING fts5(body);
INSERT INTO four VALUES ('rød fox');
INSERT INTO five VALUES ('blå fox');
ANALYZE;
