/** Whether the app runs inside a native host application. */

export function isEmbedded(): boolean {
  return false;
}
