/** The plugin's functions for the realtime database. */
import type { DataSnapshot, EventType, Query, Reference } from '@firebase/database-types';
import { numbered } from '../../_shared/enums.ts';
import { databasePart } from '../../_shared/firebase/databases.ts';
import { canStart } from '../../_shared/firebase/sdk.ts';

export const QueryOrderByType = numbered('KEY VALUE CHILD PRIORITY');
export const QueryRangeType = numbered('START_AT END_AT EQUAL_TO');
export const QueryLimitType = numbered('FIRST LAST');
export const ServerValue = { TIMESTAMP: { '.sv': 'timestamp' } };

const ORDERS = ['orderByKey', 'orderByValue', 'orderByChild', 'orderByPriority'] as const;
const RANGES = ['startAt', 'endAt', 'equalTo'] as const;
const LIMITS = ['limitToFirst', 'limitToLast'] as const;
const CHILD_EVENTS = {
  child_added: 'ChildAdded',
  child_changed: 'ChildChanged',
  child_removed: 'ChildRemoved',
  child_moved: 'ChildMoved',
};

type Clause = { type: number; value: string | number };
type Listener = (data: object) => void;
type Listening = Promise<{ path: string; listeners: (() => void)[] }>;

const refOf = (path: string): Reference => databasePart()().ref(path || '/');
const dataOf = (type: string, snapshot: DataSnapshot): object => ({
  type,
  key: snapshot.key,
  value: snapshot.val(),
});

async function listen(
  source: Query,
  path: string,
  events: Record<string, string>,
  listener: Listener,
): Listening {
  if (!canStart()) await source.get();
  const listeners = Object.entries(events).map(([own, type]) => {
    const handler = source.on(
      own as EventType,
      (snapshot) => listener(dataOf(type, snapshot)),
      (error: Error) => listener({ error: error.message }),
    );
    return () => source.off(own as EventType, handler);
  });
  return { path, listeners };
}

export const addChildEventListener = (listener: Listener, path: string): Listening =>
  listen(refOf(path), path, CHILD_EVENTS, listener);
export const addValueEventListener = (listener: Listener, path: string): Listening =>
  listen(refOf(path), path, { value: 'ValueChanged' }, listener);
export const getValue = async (path: string): Promise<object> =>
  dataOf('ValueChanged', await refOf(path).once('value'));
export const setValue = async (path: string, value: unknown): Promise<unknown> =>
  refOf(path).set(plainOf(value));
export const remove = async (path: string): Promise<unknown> => refOf(path).remove();
export const onDisconnect = (path: string): unknown => refOf(path).onDisconnect();
export const transaction = async (
  path: string,
  ...rest: Parameters<Reference['transaction']>
): Promise<unknown> => refOf(path).transaction(...rest);

/** The native SDKs take any object and leave out what is undefined. The web's refuses both. */
function plainOf(value: unknown): object {
  return JSON.parse(JSON.stringify(value ?? null));
}

export async function update(path: string, value: unknown): Promise<unknown> {
  return typeof value === 'object' && value ? refOf(path).update(plainOf(value)) : setValue(path, value);
}

export async function push(path: string, value: unknown): Promise<{ key: unknown }> {
  return { key: (await refOf(path).push(plainOf(value))).key };
}

export async function removeEventListeners(listeners: (() => void)[]): Promise<void> {
  for (const stop of listeners) stop();
}

export async function query(
  listener: Listener,
  path: string,
  options: { orderBy: Clause; range?: Clause; ranges?: Clause[]; limit?: Clause; singleEvent?: boolean },
): Promise<object> {
  const { orderBy, range = [], ranges = [], limit, singleEvent } = options;
  const order = ORDERS[orderBy.type];
  let source =
    order === 'orderByChild' ? refOf(path).orderByChild(String(orderBy.value)) : refOf(path)[order]();
  for (const { type, value } of [range, ranges].flat()) source = source[RANGES[type]](value);
  if (limit) source = source[LIMITS[limit.type]](Number(limit.value));
  if (!singleEvent) return listen(source, path, CHILD_EVENTS, listener);
  const snapshot = await source.once('value');
  const children: unknown[] = [];
  snapshot.forEach((child) => void children.push(child.val()));
  const data = { ...dataOf('ValueChanged', snapshot), children };
  listener?.(data);
  return data;
}
