/** `nsweb dev`. */
import { createServer } from 'vite';
import nsweb from '../bundler/index.ts';
import type { Values } from './commands.ts';
import { enterApp } from './enter-app.ts';
import { plainLogger } from './logger.ts';
import { listen, listenOptions } from './serve.ts';
import { settingsIn } from './settings.ts';

export async function run(dir: string, values: Values): Promise<void> {
  const settings = settingsIn(values);
  const listening = listenOptions(values);
  await enterApp(dir, settings);
  const server = await createServer({
    root: dir,
    configFile: false,
    customLogger: plainLogger('info', dir),
    plugins: [nsweb({ ...settings, bare: values.bare })],
    server: listening,
  });
  await listen(values, () => server.listen());
}
