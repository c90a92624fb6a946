/** Says where a server can be reached. */
import { renderUnicodeCompact } from 'uqr';
import type { ResolvedServerUrls } from 'vite';

/** White on black, whatever the terminal's own colours: the code's light modules are the ones that are drawn. */
const WHITE_ON_BLACK = '\u001b[97;40m';
const RESET = '\u001b[0m';

function qrCode(url: string, hasColor: boolean): string[] {
  return renderUnicodeCompact(url, { border: 2 })
    .split('\n')
    .map((row) => `  ${hasColor ? WHITE_ON_BLACK + row + RESET : row}`);
}

export function describeAddresses({ local, network }: ResolvedServerUrls, hasColor: boolean): string {
  return [
    ...local.map((url) => `  Local:   ${url}`),
    ...network.map((url) => `  Network: ${url}`),
    ...(network.length > 0
      ? ['', ...qrCode(network[0], hasColor), `  Scan it with a phone on the same network: ${network[0]}`]
      : []),
  ].join('\n');
}
