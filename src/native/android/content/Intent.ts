/** android.content.Intent. */
import { NativeObject } from '../../_shared/object.ts';
import { provide } from '../../_shared/registry.ts';
import { Uri } from '../net/Uri.ts';
import { Bundle } from '../os/Bundle.ts';

const named = (kind: string, names: string): Record<string, string> =>
  Object.fromEntries(
    names.split(' ').map((name) => [`${kind.toUpperCase()}_${name}`, `android.intent.${kind}.${name}`]),
  );

export class Intent extends NativeObject {
  static readonly ACTION_VIEW = 'android.intent.action.VIEW';
  #action: string | null = null;
  #data: Uri | null = null;
  #type: string | null = null;
  #flags = 0;
  readonly #extras = new Bundle();

  /** One that names a context and a class has no action. */
  constructor(action?: unknown, data?: unknown) {
    super();
    if (typeof action === 'string') this.#action = action;
    if (data instanceof Uri) this.#data = data;
  }

  /** The browser has its own chooser. */
  static createChooser = (intent: Intent): Intent => intent;

  getAction = (): string | null => this.#action;
  setAction = (action: string): this => ((this.#action = action), this);
  getData = (): Uri | null => this.#data;
  getDataString = (): string | null => this.#data && String(this.#data);
  getScheme = (): string | null => this.#data?.getScheme() ?? null;
  getType = (): string | null => this.#type;
  setDataAndType = (data: Uri | null, type: string | null): this => (
    ([this.#data, this.#type] = [data, type]),
    this
  );
  setData = (data: Uri): this => this.setDataAndType(data, null);
  setType = (type: string): this => this.setDataAndType(null, type);
  getFlags = (): number => this.#flags;
  setFlags = (flags: number): this => ((this.#flags = flags), this);
  addFlags = (flags: number): this => this.setFlags(this.#flags | flags);
  /** The browser chooses what opens it. */
  addCategory = (): this => this;
  setPackage = (): this => this;
  putExtra = (name: string, value: unknown): this => (this.#extras.putString(name, value), this);
  hasExtra = (name: string): boolean => this.#extras.containsKey(name);
  removeExtra = (name: string): void => this.#extras.remove(name);
  getExtras = (): Bundle | null => (this.#extras.isEmpty() ? null : this.#extras);
  getStringExtra = (name: string): unknown => this.#extras.getString(name);
  getIntExtra = (name: string, otherwise: number): unknown => this.#extras.getInt(name, otherwise);
  getBooleanExtra = (name: string, otherwise: boolean): unknown => this.#extras.getBoolean(name, otherwise);
  resolveActivity = (): object | null =>
    /\.(VIEW|DIAL|CALL|SEND(TO|_MULTIPLE)?)$/.test(this.#action ?? '') ? new NativeObject() : null;
}

Object.assign(
  Intent,
  named('action', 'MAIN DIAL CALL SEND SENDTO SEND_MULTIPLE PICK GET_CONTENT OPEN_DOCUMENT'),
  named('extra', 'TEXT SUBJECT TITLE EMAIL CC BCC STREAM'),
  named('category', 'DEFAULT BROWSABLE LAUNCHER HOME OPENABLE'),
  {
    FLAG_GRANT_READ_URI_PERMISSION: 1,
    FLAG_ACTIVITY_CLEAR_TASK: 0x8000,
    FLAG_ACTIVITY_CLEAR_TOP: 0x4000000,
    FLAG_ACTIVITY_NEW_TASK: 0x10000000,
    FLAG_ACTIVITY_SINGLE_TOP: 0x20000000,
    FLAG_ACTIVITY_NO_HISTORY: 0x40000000,
  },
);

provide({ 'android.content.Intent': Intent });
