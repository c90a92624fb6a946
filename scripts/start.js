// `npm start [-- dir] [options]`: serves the showcase, or the given app.
import { join } from 'node:path';
import { installAndBuild, installExamples } from './install.js';
import { ROOT } from './run.js';

installAndBuild();

const { main } = await import('../dist/cli/main.js');
// npm runs scripts from the package's folder; a path is meant from where the user typed it.
process.chdir(process.env.INIT_CWD ?? ROOT);
installExamples(process.argv.slice(2));
await main(['dev', ...process.argv.slice(2)], join(ROOT, 'examples', 'showcase'));
