// Makes one folder the same as another.
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';

/** @param {string} folder */
const filesIn = (folder) =>
  readdirSync(folder, { recursive: true }).filter((path) => statSync(join(folder, path)).isFile());

/**
 * Touches only what differs, since a running `npm start` watches these files.
 * @param {string} from
 * @param {string} to
 */
export function mirror(from, to) {
  const files = new Set(filesIn(from));
  for (const path of existsSync(to) ? readdirSync(to, { recursive: true }) : [])
    if (!existsSync(join(from, path))) rmSync(join(to, path), { recursive: true, force: true });
  for (const path of files) {
    const [source, target] = [join(from, path), join(to, path)];
    if (!existsSync(target) || !readFileSync(target).equals(readFileSync(source))) cpSync(source, target);
  }
}
