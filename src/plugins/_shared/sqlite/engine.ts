/**
 * SQLite's own WebAssembly build, called through its C interface. The script that comes with it starts only
 * asynchronously, where a device opens a database at once, and is mostly other ways to store.
 */
import wasmUrl from '@sqlite.org/sqlite-wasm/sqlite3.wasm?url';
import { fetchNow } from '../../../platform/file-system/shipped.ts';

type Name =
  | `bind_${'blob' | 'double' | 'int64' | 'null' | 'text'}`
  | `column_${'blob' | 'bytes' | 'count' | 'double' | 'name' | 'text' | 'type'}`
  | `vfs_${'find' | 'register'}`
  | '_wasm_db_config_ip'
  | 'close_v2'
  | 'create_collation'
  | 'errmsg'
  | 'exec'
  | 'finalize'
  | 'free'
  | 'get_autocommit'
  | 'malloc'
  | 'open_v2'
  | 'prepare_v2'
  | 'step';

type Exports = WebAssembly.Exports &
  Record<`sqlite3_${Name}`, (...args: (number | bigint)[]) => number> & {
    __wasm_call_ctors(): void;
    __indirect_function_table: WebAssembly.Table;
  };

/** A function for C to call. Its parameters are a letter each: `i` for 32 bits, and `j` for 64, which is a bigint. */
export type Callback = [parameters: string, body: (...args: never[]) => number];

const PAGE_BYTES = 65_536;
/** As the build declares them: 16 MB and 2 GB. */
const MEMORY_PAGES = { initial: 256, maximum: 32_768 };
const ENOSYS = 52;
const DAY_MS = 86_400_000;

let memory: WebAssembly.Memory;
export let c: Exports;

/** Growing the memory empties every view of it, so none is kept. */
export function bytesAt(pointer: number, length?: number): Uint8Array<ArrayBuffer> {
  return new Uint8Array(memory.buffer, pointer, length);
}

/** The memory from `pointer` on, as a structure's fields of 32 bits. */
export function wordsAt(pointer: number): Int32Array {
  return new Int32Array(memory.buffer, pointer);
}

const decoder = /* @__PURE__ */ new TextDecoder('utf-8', { ignoreBOM: true });
const encoder = /* @__PURE__ */ new TextEncoder();

export function textAt(pointer: number, length = bytesAt(pointer).indexOf(0)): string {
  return decoder.decode(bytesAt(pointer, length));
}

/** A copy with a zero after it, for `sqlite3_free`, and its length without. */
export function allocate(content: string | Uint8Array): [pointer: number, length: number] {
  const bytes = typeof content === 'string' ? encoder.encode(content) : content;
  const pointer = c.sqlite3_malloc(bytes.length + 1);
  if (!pointer)
    throw new Error(`SQLite has no memory for a value of ${bytes.length} bytes. Store less at once.`);
  bytesAt(pointer).set(bytes);
  bytesAt(pointer)[bytes.length] = 0;
  return [pointer, bytes.length];
}

export function withText<T>(text: string, use: (pointer: number) => T): T {
  const [pointer] = allocate(text);
  try {
    return use(pointer);
  } finally {
    c.sqlite3_free(pointer);
  }
}

/** C can call only WebAssembly's functions, which a script's becomes by passing through a module that exports it. */
export function pointerTo([parameters, body]: Callback): number {
  const [I32, I64, FUNCTION_TYPE, NAME] = [0x7f, 0x7e, 0x60, 0x66];
  const type = [
    FUNCTION_TYPE,
    parameters.length,
    ...[...parameters].map((each) => (each === 'j' ? I64 : I32)),
    1,
    I32,
  ];
  const section = (id: number, only: number[]): number[] => [id, only.length + 1, 1, ...only];
  const code = [
    0,
    0x61,
    0x73,
    0x6d,
    1,
    0,
    0,
    0,
    ...section(1, type),
    ...section(2, [1, NAME, 1, NAME, 0, 0]),
    ...section(7, [1, NAME, 0, 0]),
  ];
  const { f } = new WebAssembly.Instance(new WebAssembly.Module(Uint8Array.from(code)), { f: { f: body } })
    .exports;
  const pointer = c.__indirect_function_table.grow(1);
  c.__indirect_function_table.set(pointer, f);
  return pointer;
}

/** All that SQLite needs of a system, besides files, which are the VFS's. */
const SYSTEM: WebAssembly.ModuleImports = {
  emscripten_date_now: () => Date.now(),
  emscripten_get_now: () => performance.now(),
  emscripten_resize_heap(wanted: number) {
    const needed = Math.ceil(((wanted >>> 0) - memory.buffer.byteLength) / PAGE_BYTES);
    try {
      memory.grow(Math.max(needed, MEMORY_PAGES.initial));
      return 1;
    } catch {
      return 0;
    }
  },
  _localtime_js(seconds: number, fields: number) {
    const date = new Date(Number(new DataView(memory.buffer).getBigInt64(seconds, true)) * 1000);
    const [year, month, day] = [date.getFullYear(), date.getMonth(), date.getDate()];
    const dayOfYear = (Date.UTC(year, month, day) - Date.UTC(year, 0, 1)) / DAY_MS;
    const time = [date.getSeconds(), date.getMinutes(), date.getHours()];
    wordsAt(fields).set([...time, day, month, year - 1900, date.getDay(), dayOfYear]);
  },
};

function compile(code: BufferSource): WebAssembly.Module {
  try {
    return new WebAssembly.Module(code);
  } catch (cause) {
    throw new Error(
      `SQLite could not start: ${(cause as Error).message} If the site has a Content Security Policy, add 'wasm-unsafe-eval' to its script-src.`,
      { cause },
    );
  }
}

export function startEngine(): void {
  const module = compile(fetchNow(wasmUrl));
  memory = new WebAssembly.Memory(MEMORY_PAGES);
  const imports: WebAssembly.Imports = {};
  for (const { module: space, name, kind } of WebAssembly.Module.imports(module)) {
    const absent = (): number => (space === 'env' ? -ENOSYS : ENOSYS);
    (imports[space] ??= {})[name] = kind === 'memory' ? memory : (SYSTEM[name] ?? absent);
  }
  c = new WebAssembly.Instance(module, imports).exports as Exports;
  c.__wasm_call_ctors();
}
