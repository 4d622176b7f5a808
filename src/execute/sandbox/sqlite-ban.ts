// SQLite opens files by itself, unseen by Node's permission model. Like the prelude, this is passed
// to each thread as text, so it may import nothing but Node's own modules and types.
"use strict";

import type { DatabaseSync, DatabaseSyncOptions } from "node:sqlite";

type Authorizer = Parameters<DatabaseSync["setAuthorizer"]>[0];

const sqlite = process.getBuiltinModule("node:sqlite");
const { fileURLToPath } = process.getBuiltinModule("node:url");
const { SQLITE_ATTACH, SQLITE_OK } = sqlite.constants;
const { prototype } = sqlite.DatabaseSync;
const { open, setAuthorizer } = prototype;

const inMemory = /^(|:memory:|file::memory:(\?.*)?|file:.*[?&]mode=memory(&.*)?)$/;

function refusal(): Error {
  const message = `Access to this API has been restricted. Use ":memory:", or open a file of the project with readOnly.`;
  return Object.assign(new Error(message), { code: "ERR_ACCESS_DENIED" });
}

function mayOpen(location: unknown, options?: DatabaseSyncOptions): boolean {
  const name = location instanceof Uint8Array ? Buffer.from(location).toString() : `${location}`;
  if (inMemory.test(name)) return true;
  const file = name.startsWith("file:/") ? fileURLToPath(name) : name.replace(/^file:/, "");
  return options?.readOnly === true && process.permission.has("fs.read", file);
}

/** ATTACH and VACUUM INTO name a file in SQL, and both ask the authorizer first. */
function guard(database: DatabaseSync, own: Authorizer): void {
  setAuthorizer.call(database, (action, file, ...rest) => {
    if (action === SQLITE_ATTACH && !inMemory.test(`${file}`)) throw refusal();
    return own ? own(action, file, ...rest) : SQLITE_OK;
  });
}

prototype.setAuthorizer = function (own): void {
  // Node refuses an argument of the wrong type in its own words.
  setAuthorizer.call(this, own);
  guard(this, own);
};
prototype.open = function (): void {
  open.call(this);
  guard(this, null);
};
const Guarded = new Proxy(sqlite.DatabaseSync, {
  construct(Native, args, newTarget): DatabaseSync {
    if (args[0] !== undefined && !mayOpen(args[0], args[1])) throw refusal();
    const database: DatabaseSync = Reflect.construct(Native, args, newTarget);
    if (database.isOpen) guard(database, null);
    return database;
  },
});
prototype.constructor = Guarded;
Object.assign(sqlite, { DatabaseSync: Guarded, backup: () => Promise.reject(refusal()) });
