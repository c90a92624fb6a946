// `npm test [-- Playwright's arguments]`: installs what the tests need, then runs them.
import { installBrowser, installFirefox, installWebKit } from './install-browser.js';
import { installAndBuild, installForTests } from './install.js';
import { run } from './run.js';

installAndBuild();
installForTests();
await installBrowser();
installFirefox();
installWebKit();
run(process.execPath, ['node_modules/@playwright/test/cli.js', 'test', ...process.argv.slice(2)]);
