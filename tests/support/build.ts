// Builds an app in this process, for the many tests that ask only what a build says.
import { build, createLogger } from 'vite';
import nsweb from '../../dist/bundler/index.js';
import { describeFailure } from '../../dist/cli/report.js';

/** Gives what `nsweb build` would exit with, and print to standard error. It writes nothing. */
export async function tryBuild(root) {
  const lines = [];
  const customLogger = { ...createLogger('silent'), warn: (text) => lines.push(text) };
  // Vite sets it, and the commands that later tests start would inherit it.
  const { NODE_ENV } = process.env;
  try {
    await build({
      root,
      configFile: false,
      logLevel: 'warn',
      customLogger,
      plugins: [nsweb()],
      build: { write: false, minify: false },
    });
    return { code: 0, stderr: lines.join('\n') };
  } catch (error) {
    return { code: 1, stderr: [...lines, describeFailure(error, root)].join('\n') };
  } finally {
    if (NODE_ENV === undefined) delete process.env.NODE_ENV;
    else process.env.NODE_ENV = NODE_ENV;
  }
}
