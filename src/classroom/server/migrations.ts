/**
 * A database's `user_version` is the number of these that it has had. One that has been released is
 * never edited: a change is a new one at the end. docs/classroom.md describes the tables.
 */
export const MIGRATIONS: readonly string[] = [
  `CREATE TABLE assignments (
     id INTEGER PRIMARY KEY AUTOINCREMENT,
     title TEXT NOT NULL,
     steps TEXT NOT NULL,
     material TEXT NOT NULL
   );
   CREATE TABLE class (
     id INTEGER PRIMARY KEY CHECK (id = 1),
     teacher_token TEXT NOT NULL,
     join_code TEXT NOT NULL,
     assignment_id INTEGER REFERENCES assignments,
     invitations INTEGER NOT NULL DEFAULT 0,
     invited_step TEXT
   );
   CREATE TABLE learners (
     id INTEGER PRIMARY KEY AUTOINCREMENT,
     name TEXT NOT NULL,
     token_hash TEXT UNIQUE,
     step TEXT,
     joined_at INTEGER NOT NULL
   );
   CREATE TABLE runs (
     id INTEGER PRIMARY KEY AUTOINCREMENT,
     learner_id INTEGER NOT NULL REFERENCES learners ON DELETE CASCADE,
     key TEXT NOT NULL,
     assignment_id INTEGER REFERENCES assignments,
     step TEXT,
     at INTEGER NOT NULL,
     light TEXT NOT NULL,
     summary TEXT NOT NULL,
     report TEXT NOT NULL,
     files TEXT NOT NULL,
     UNIQUE (learner_id, key)
   );
   CREATE INDEX runs_in_order ON runs (learner_id, id, assignment_id, light);
   CREATE TABLE tests (
     run_id INTEGER NOT NULL REFERENCES runs ON DELETE CASCADE,
     name TEXT NOT NULL,
     status TEXT NOT NULL,
     message TEXT
   );
   CREATE INDEX tests_of_run ON tests (run_id);`,

  // Format 2. What was there becomes the first class. SQLite cannot drop a CHECK, so `class` is made again.
  `ALTER TABLE class RENAME TO only_class;
   CREATE TABLE class (
     id INTEGER PRIMARY KEY AUTOINCREMENT,
     teacher_token TEXT NOT NULL,
     join_code TEXT NOT NULL UNIQUE,
     assignment_id INTEGER REFERENCES assignments,
     invitations INTEGER NOT NULL DEFAULT 0,
     invited_step TEXT,
     name TEXT NOT NULL
   );
   INSERT INTO class SELECT *, 'Class 1' FROM only_class;
   DROP TABLE only_class;
   ALTER TABLE assignments ADD COLUMN class_id INTEGER REFERENCES class;
   ALTER TABLE learners ADD COLUMN class_id INTEGER REFERENCES class;
   ALTER TABLE learners ADD COLUMN private_code TEXT;
   ALTER TABLE learners ADD COLUMN folder TEXT;
   UPDATE assignments SET class_id = 1;
   UPDATE learners SET class_id = 1, folder = iif(token_hash IS NULL, name, NULL);
   CREATE TABLE tokens (
     hash TEXT PRIMARY KEY,
     learner_id INTEGER REFERENCES learners ON DELETE SET NULL
   );
   INSERT INTO tokens SELECT token_hash, id FROM learners WHERE token_hash IS NOT NULL;
   CREATE TABLE verdicts (
     id INTEGER PRIMARY KEY AUTOINCREMENT,
     learner_id INTEGER NOT NULL REFERENCES learners ON DELETE CASCADE,
     key TEXT NOT NULL,
     run_key TEXT,
     assignment_id INTEGER NOT NULL REFERENCES assignments,
     step TEXT NOT NULL,
     at INTEGER NOT NULL,
     done INTEGER NOT NULL,
     applied INTEGER NOT NULL,
     acceptance_light TEXT,
     acceptance_passed INTEGER,
     acceptance_total INTEGER,
     UNIQUE (learner_id, key)
   );
   CREATE INDEX verdicts_of_run ON verdicts (learner_id, run_key);`,
];
