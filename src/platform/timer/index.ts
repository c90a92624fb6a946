/** Core's timers are the browser's. Each is looked up when called, since zone.js and fake clocks replace them. */

type Callback = (...args: unknown[]) => void;

export function setTimeout(callback: Callback, milliseconds = 0, ...args: unknown[]): number {
  return self.setTimeout(callback, milliseconds, ...args);
}

export function setInterval(callback: Callback, milliseconds = 0, ...args: unknown[]): number {
  return self.setInterval(callback, milliseconds, ...args);
}

export function clearTimeout(id: number): void {
  self.clearTimeout(id);
}

export function clearInterval(id: number): void {
  self.clearInterval(id);
}
