/** Lets a simulated device, in development or in a test, stand between the app and the world outside the page. */

/** Something that the app hands to the system. */
export interface Outgoing {
  kind: 'share' | 'notification' | 'link' | 'vibration';
  title?: string;
  text?: string;
  url?: string;
  /** The names of the files that go with it. */
  files?: string[];
}

/** What the camera sees next. */
export interface Sights {
  /** An image's address. */
  picture?: string;
  barcode?: { text: string; format: string };
}

export interface Simulation {
  /** Returns whether the simulated device has dealt with it, so that the browser need not. */
  receive(outgoing: Outgoing): boolean;
  /** Each is used up when the app sees it. */
  next: Sights;
}

declare global {
  // eslint-disable-next-line no-var -- only `var` declares a member of globalThis
  var __nswebSimulation: Simulation | undefined;
  // eslint-disable-next-line no-var -- as above
  var __nswebSystemBars: boolean | undefined;
}

export function sendToSimulation(outgoing: Outgoing): boolean {
  return globalThis.__nswebSimulation?.receive(outgoing) ?? false;
}

export function takeSimulated<Kind extends keyof Sights>(kind: Kind): Sights[Kind] {
  const next = globalThis.__nswebSimulation?.next;
  const sight = next?.[kind];
  if (next) delete next[kind];
  return sight;
}
