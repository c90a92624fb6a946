// Builds and serves each side's apps.
import { spawn } from 'node:child_process';
import { mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { preview } from 'vite';
import { compressedCopies, servingCopiesPlugin } from '../dist/cli/compression.js';
import { ROOT, run } from '../scripts/run.js';

const APPS = join(ROOT, 'bench/apps');
const NSWEB = join(ROOT, 'bin/nsweb.js');
const VITE = join(ROOT, 'node_modules/vite/bin/vite.js');
const RNW_CONFIG = ['--config', join(APPS, 'react-native-web/vite.config.js')];

const output = mkdtempSync(join(tmpdir(), 'nsweb-bench-'));
const servers = new Set();
process.once('exit', () => {
  for (const server of servers) server.kill();
  rmSync(output, { recursive: true, force: true });
});

/**
 * @param {string[]} args
 * @returns {Promise<{ url: string, stop: () => void }>}
 */
function listen(args) {
  const server = spawn(process.execPath, [...args, '--port', '0'], {
    env: { ...process.env, NO_COLOR: '1' },
  });
  servers.add(server);
  server.stderr.pipe(process.stderr);
  return new Promise((resolve, reject) => {
    server.stdout.on('data', (text) => {
      const url = /Local: +(\S+)/.exec(text)?.[1];
      if (url) resolve({ url, stop: () => server.kill() });
    });
    server.on('close', () => reject(new Error(`${args.join(' ')} could not serve.`)));
  });
}

/** @param {string[]} args */
function quietly(args) {
  run(process.execPath, args, { stdio: ['ignore', 'ignore', 'inherit'] });
}

const BUILDERS = {
  'nsweb-start': (out) => [NSWEB, 'build', join(APPS, 'nsweb-start'), '--out', out],
  'nsweb-start-ios': (out) => [NSWEB, 'build', join(APPS, 'nsweb-start'), '--out', out, '--look', 'ios'],
  'nsweb-screens': (out) => [NSWEB, 'build', join(APPS, 'nsweb-screens'), '--out', out],
  'nsweb-sqlite': (out) => [NSWEB, 'build', join(APPS, 'nsweb-sqlite'), '--out', out],
  'nsweb-vue': (out) => [NSWEB, 'build', join(APPS, 'nsweb-vue'), '--out', out],
  'rnw-start': (out) => [
    VITE,
    'build',
    join(APPS, 'react-native-web/start'),
    '--outDir',
    out,
    '-l',
    'error',
    ...RNW_CONFIG,
  ],
  'rnw-screens': (out) => [
    VITE,
    'build',
    join(APPS, 'react-native-web/screens'),
    '--outDir',
    out,
    '-l',
    'error',
    ...RNW_CONFIG,
  ],
  ionic: (out) => [VITE, 'build', join(APPS, 'ionic'), '--outDir', out, '-l', 'error'],
};

const sites = new Map();

/**
 * The address of a production build. One kind of server serves them all.
 * @param {keyof typeof BUILDERS} name
 * @returns {Promise<string>}
 */
export async function siteUrl(name) {
  if (!sites.has(name)) {
    quietly(BUILDERS[name](join(output, name)));
    const folder = join(output, name);
    // The peers' files are compressed as nsweb's are.
    const files = readdirSync(join(folder, 'assets')).map((file) => `assets/${file}`);
    const copies = await compressedCopies(
      new Map(files.map((file) => [file, readFileSync(join(folder, file))])),
    );
    for (const [file, content] of copies) writeFileSync(join(folder, file), content);
    const server = await preview({
      root: output,
      plugins: [servingCopiesPlugin(folder)],
      build: { outDir: name },
      preview: { host: '127.0.0.1', port: 0 },
    });
    sites.set(name, server.resolvedUrls.local[0]);
  }
  return sites.get(name);
}

export const DEV_SERVERS = {
  nsweb: () => listen([NSWEB, 'dev', join(APPS, 'nsweb-start')]),
  vite: () => listen([VITE, join(APPS, 'react-native-web/start'), ...RNW_CONFIG]),
};
