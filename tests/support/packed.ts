// The packed package, installed away from this checkout, so that nothing in its node_modules can stand in.
import { createHash } from 'node:crypto';
import { cpSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { makeOnce } from '../../scripts/install.js';
import { npm } from '../../scripts/run.js';
import { ROOT } from './apps.ts';
import { allowForInstall } from './installs.ts';

const hashOf = (text) => createHash('sha1').update(text).digest('hex').slice(0, 12);
const FOLDER = join(tmpdir(), `nsweb-packed-${hashOf(ROOT)}`);
const PACKED = ['LICENSE', 'NOTICE', 'README.md', 'bin', 'dist', 'docs'];

/** A build leaves alone the files that have not changed. */
function stampOfBuild() {
  const files = readdirSync(join(ROOT, 'dist'), { recursive: true }).map((path) => join(ROOT, 'dist', path));
  return hashOf([join(ROOT, 'package.json'), ...files].map((file) => statSync(file).mtimeMs).join());
}

let stamp;

/** The paths of the tarball and of the package installed from it. They are kept until the build changes. */
export function packed() {
  const [copy, user] = [join(FOLDER, 'made/copy'), join(FOLDER, 'made/user')];
  const {
    name,
    version,
    scripts: _,
    ...facts
  } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
  const tarball = join(copy, `${name}-${version}.tgz`);
  mkdirSync(FOLDER, { recursive: true });
  makeOnce(join(FOLDER, 'made'), (stamp ??= stampOfBuild()), allowForInstall, () => {
    // From a copy with no scripts, since packing would build afresh.
    for (const path of PACKED) cpSync(join(ROOT, path), join(copy, path), { recursive: true });
    writeFileSync(join(copy, 'package.json'), JSON.stringify({ name, version, ...facts }));
    npm(['pack', '--silent'], copy);
    mkdirSync(user);
    writeFileSync(join(user, 'package.json'), '{}');
    npm(['install', '--prefer-offline', '--no-audit', '--no-fund', `../copy/${name}-${version}.tgz`], user);
  });
  return { tarball, folder: join(user, 'node_modules', name) };
}

let held;

/** For `test.use`: the packed package serves the app. Only the latest server is kept. */
export const onPackedPackage = {
  appUrl: [
    async ({ appDir, look, platform, mode }, use) => {
      const setup = { appDir: resolve(appDir), look, platform, mode };
      if (held?.key !== JSON.stringify(setup)) {
        const { Servers } = await import(
          pathToFileURL(join(packed().folder, 'dist/testing/servers.js')).href
        );
        if (held) held.servers.stop();
        else process.once('exit', () => held.servers.stop());
        held = { key: JSON.stringify(setup), servers: new Servers() };
      }
      await use(await held.servers.urlOf(setup));
    },
    { scope: 'test', timeout: 600_000 },
  ],
};
