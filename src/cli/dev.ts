/** `nsweb dev`. */
import { createServer } from 'vite';
import nsweb from '../bundler/index.ts';
import { parseLook } from '../project/look.ts';
import type { Values } from './commands.ts';
import { enterApp } from './enter-app.ts';
import { plainLogger } from './logger.ts';
import { listen, listenOptions } from './serve.ts';

export async function run(dir: string, values: Values): Promise<void> {
  const look = parseLook(values.look);
  const listening = listenOptions(values);
  await enterApp(dir, look);
  const server = await createServer({
    root: dir,
    configFile: false,
    customLogger: plainLogger('info', dir),
    plugins: [nsweb({ look, proxy: values.proxy?.split(','), bare: values.bare })],
    server: listening,
  });
  await listen(values, () => server.listen());
}
