/** `fetch`, which old apps imported before it was a global. */

export const { Headers, Request, Response } = globalThis;

export function fetch(...args: Parameters<typeof globalThis.fetch>): Promise<Response> {
  return globalThis.fetch(...args);
}
