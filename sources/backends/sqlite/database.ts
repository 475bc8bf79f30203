import { SitesiftError } from '../../../core/errors.js';
import { isTimeout, withDeadline } from '../../../core/deadline.js';
import { files } from './files.js';

export type Row = Record<string, unknown>;
export type Select = (sql: string, ...values: (string | number)[]) => Row[];

interface Database {
  pointer: number;
  selectObjects(sql: string, values?: unknown[]): Row[];
  checkRc(code: number): void;
  close(): void;
}

/** What is used of the package, whose own types may not be installed. */
interface Sqlite {
  oo1: { DB: new () => Database };
  wasm: { allocFromTypedArray(bytes: Uint8Array): number };
  capi: {
    SQLITE_DESERIALIZE_FREEONCLOSE: number;
    sqlite3_deserialize(db: number, schema: string, ...dataSizesAndFlags: number[]): number;
  };
}

const PACKAGE = '@sqlite.org/sqlite-wasm';
/** Where a file's header says whether it has a write-ahead log, which memory cannot have. */
const JOURNAL_MODE = [18, 20] as const;
/** SQLite fetches its own megabyte, so a stall cannot be told from a slow line. */
const LOAD_SECONDS = 60;

let loading: Promise<Sqlite> | undefined;
/** WebAssembly's memory is not collected. */
const unused = new FinalizationRegistry<Database>((database) => database.close());

/** SQLite asks most sites for headers that only its file storage needs, which is not used. */
function warn(...parts: unknown[]): void {
  if (!String(parts[0]).includes('OPFS')) console.warn(...parts);
}

async function start(served: typeof files): Promise<Sqlite> {
  const specifier = served ? served.script : PACKAGE;
  const code = (await import(/* @vite-ignore */ /* webpackIgnore: true */ specifier)) as {
    default(options?: object): Promise<Sqlite>;
  };
  // SQLite reads and removes this as it starts.
  Object.assign(globalThis, { sqlite3ApiConfig: { warn } });
  return code.default(served ? { locateFile: () => served.wasm } : undefined);
}

async function load(name: string): Promise<Sqlite> {
  const served = globalThis.location && files;
  try {
    return await withDeadline({ seconds: LOAD_SECONDS }, () => start(served));
  } catch (cause) {
    loading = undefined;
    if (isTimeout(cause)) {
      const message = `${name} needs SQLite, which took too long to load. Try again.`;
      throw new SitesiftError('network', message, { cause });
    }
    const cure = served
      ? `Publish the folder of ${served.script}, and allow 'wasm-unsafe-eval' in any content security policy.`
      : `Install the optional package ${PACKAGE}.`;
    const problem = `${name} is a SQLite database, and SQLite could not be loaded.`;
    throw new SitesiftError('format', `${problem} ${cure}`, { cause });
  }
}

/** Opens a copy of a database file in memory. Every value is bound, never written into the SQL. */
export async function openDatabase(bytes: Uint8Array, name: string): Promise<Select> {
  const { oo1, wasm, capi } = await (loading ??= load(name));
  const database = new oo1.DB();
  const data = wasm.allocFromTypedArray(new Uint8Array(bytes).fill(1, ...JOURNAL_MODE));
  const { length } = bytes;
  const flags = capi.SQLITE_DESERIALIZE_FREEONCLOSE;
  database.checkRc(capi.sqlite3_deserialize(database.pointer, 'main', data, length, length, flags));

  const select: Select = (sql, ...values) => {
    try {
      return database.selectObjects(sql, values.length ? values : undefined);
    } catch (cause) {
      const problem = `${name} is a damaged SQLite database (${(cause as Error).message}).`;
      throw new SitesiftError('format', `${problem} Build and upload it again.`, { cause });
    }
  };
  unused.register(select, database);
  return select;
}
