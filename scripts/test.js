// `npm test` runs the quick tier, or the files that it is given. `npm run test:all` runs every test.
// Any other arguments are Playwright's.
import { installBrowser, installFirefox, installWebKit } from './install-browser.js';
import { installAndBuild } from './install.js';
import { run } from './run.js';

const isAll = process.argv.includes('--all');
const args = process.argv.slice(2).filter((arg) => arg !== '--all');
const namesFiles = args.some((arg, index) => !arg.startsWith('-') && !/^-[^=]*$/.test(args[index - 1] ?? ''));
const isQuick = !isAll && !namesFiles;

installAndBuild();
await installBrowser();
if (isAll || args.some((arg) => arg.includes('browsers'))) {
  installFirefox();
  installWebKit();
}
const tier = isQuick ? ['--project=unit', '--project=quick'] : [];
run(process.execPath, ['node_modules/@playwright/test/cli.js', 'test', ...args, ...tier]);
