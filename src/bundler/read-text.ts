/** The one place that turns an app's file into text. */
import { readFileSync } from 'node:fs';

export function readText(file: string): string {
  // TextDecoder drops a byte-order mark, which the official templates have.
  return new TextDecoder().decode(readFileSync(file));
}
