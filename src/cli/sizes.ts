/** The table of sizes that a build ends with. */
import { gzipSync } from 'node:zlib';

const TEXT = /\.(html|js|css|webmanifest)$/;
const KINDS = {
  font: /\.(woff2?|[ot]tf)$/,
  image: /\.(png|jpe?g|gif|webp|avif|bmp|svg)$/i,
  'other file': /./,
};

function kilobytes(bytes: number): string {
  return `${(bytes / 1000).toFixed(1)} kB`.padStart(10);
}

/** A row for each page, script and stylesheet, and one for each other kind of file. */
export function describeSizes(files: Map<string, string | Uint8Array>): string {
  const texts = [...files].filter(([name]) => TEXT.test(name)).sort(([a], [b]) => a.localeCompare(b));
  const rows = texts.map(([name, content]) => [
    name,
    `${kilobytes(Buffer.byteLength(content))} ${kilobytes(gzipSync(content).length)} gzipped`,
  ]);
  let others = [...files].filter(([name]) => !TEXT.test(name));
  for (const [kind, pattern] of Object.entries(KINDS)) {
    const sizes = others
      .filter(([name]) => pattern.test(name))
      .map(([, content]) => Buffer.byteLength(content));
    others = others.filter(([name]) => !pattern.test(name));
    if (sizes.length === 0) continue;
    rows.push([
      `${sizes.length} ${kind}${sizes.length > 1 ? 's' : ''}`,
      kilobytes(sizes.reduce((a, b) => a + b)),
    ]);
  }
  const width = Math.max(...rows.map(([name]) => name.length));
  return rows.map(([name, sizes]) => `  ${name.padEnd(width)} ${sizes}`).join('\n');
}
