/** Makes a name that nothing else has. `crypto.randomUUID` would not do, since only a secure page has it. */

export function randomId(): string {
  return Array.from(crypto.getRandomValues(new Uint8Array(16)), (byte) =>
    byte.toString(16).padStart(2, '0'),
  ).join('');
}
