// `npm run bench [-- work…] [--rounds N]`: installs the peers, then measures nsweb against them.
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { installBrowser } from './install-browser.js';
import { installAndBuild, installLocked } from './install.js';
import { ROOT } from './run.js';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '11' } },
});
if (!/^[1-9]\d*$/.test(values.rounds))
  throw new Error(`"${values.rounds}" is no number of rounds. Give 1 or more.`);

installAndBuild();
installLocked(join(ROOT, 'bench'));
await installBrowser();

const { compare } = await import('../bench/compare.js');
await compare(positionals, Number(values.rounds));
// The servers would keep the process alive.
process.exit(0);
