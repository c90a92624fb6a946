/** Connectivity. Most browsers tell only whether they are online, which counts as wifi. */

export enum connectionType {
  none,
  wifi,
  mobile,
  ethernet,
  bluetooth,
  vpn,
}

type Zoned = { Zone?: { current: { wrap<Callback>(callback: Callback, source: string): Callback } } };
type Connection = EventTarget & { type?: string };

const TYPES: Record<string, connectionType> = {
  cellular: connectionType.mobile,
  ethernet: connectionType.ethernet,
  bluetooth: connectionType.bluetooth,
};

let monitoring: AbortController | undefined;

function connection(): Connection | undefined {
  return (navigator as { connection?: Connection }).connection;
}

export function getConnectionType(): connectionType {
  return navigator.onLine ? (TYPES[connection()?.type ?? ''] ?? connectionType.wifi) : connectionType.none;
}

export function startMonitoring(onChange: (type: connectionType) => void): void {
  stopMonitoring();
  const { signal } = (monitoring = new AbortController());
  let known = getConnectionType();
  // zone.js is told not to follow the page's events, and Angular must still see what this callback changes.
  const notify = (globalThis as Zoned).Zone?.current.wrap(onChange, 'Connectivity') ?? onChange;
  const check = (): void => {
    if (known !== getConnectionType()) notify((known = getConnectionType()));
  };
  for (const event of ['online', 'offline']) self.addEventListener(event, check, { signal });
  connection()?.addEventListener('change', check, { signal });
  notify(known);
}

export function stopMonitoring(): void {
  monitoring?.abort();
}
