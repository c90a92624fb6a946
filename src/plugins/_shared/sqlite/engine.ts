/** Starts SQLite, which is WebAssembly. */
import initSqlJs, { type SqlJsStatic } from 'sql.js';
import wasmUrl from 'sql.js/dist/sql-wasm-browser.wasm?url';
import { holdLaunch } from '../../../platform/application/launch-holds.ts';
import { fetchNow } from '../../../platform/file-system/tree.ts';

let engine: SqlJsStatic | undefined;

/**
 * It is fetched and compiled synchronously, and so is ready before the next task. On a device a database opens at
 * once, and apps query it from the next event without waiting for it.
 */
const starting = initSqlJs({
  instantiateWasm(imports, receive) {
    receive(new WebAssembly.Instance(new WebAssembly.Module(fetchNow(wasmUrl)), imports));
    return {};
  },
}).then((started) => (engine = started));
holdLaunch(starting);

/** Runs `work` now if it can be, as a device would. Not `async`, whose promises zone.js does not wait for. */
export function withEngine<T>(work: (engine: SqlJsStatic) => T): Promise<T> {
  return new Promise((resolve) => resolve(engine ? work(engine) : Promise.resolve(starting).then(work)));
}
