/**
 * Makes `dist/core`: core's shared files, patched, with each platform pair pointing at its web member.
 * Core is bundled rather than depended on because its install script alters the enclosing app's native build.
 */
import { copyFileSync, existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { globSync } from 'tinyglobby';
import { absentMember } from './absent-member.ts';
import { applyPatches, pathToPlatform } from './apply-patches.ts';
import { PATCHES } from './patches.ts';

/** These iOS members are plain JavaScript, and are the web's too. */
const PORTABLE = /^ui\/layouts\/(stack|grid|dock|wrap|absolute|flexbox)-layout\/index\.ios\.js$/;
const NATIVE_ONLY = ['platforms', 'cli-hooks', 'node_modules', '**/*.android.js', '**/*-for-android.js'];
const MODIFIED_NOTICE = '// Modified for nsweb; its list of patches says how and why.\n';

export function bundleCore(core: string, dist: string): void {
  const files = globSync('**/*.{js,mjs}', { cwd: core, ignore: NATIVE_ONLY });
  const read = (file: string): string =>
    readFileSync(join(core, file), 'utf8').replace(/^\/\/# sourceMappingURL=.*$/m, '');
  const write = (file: string, source: string): void => {
    mkdirSync(dirname(join(dist, 'core', file)), { recursive: true });
    writeFileSync(join(dist, 'core', file), source);
  };
  const needsWebMember = (file: string): boolean => file.endsWith('.ios.js') && !PORTABLE.test(file);

  const originals = new Map(files.filter((file) => !needsWebMember(file)).map((file) => [file, read(file)]));
  const patched = new Map(originals);
  applyPatches(patched, PATCHES);
  for (const [file, source] of patched) {
    write(file.replace('.ios.js', '.js'), (source === originals.get(file) ? '' : MODIFIED_NOTICE) + source);
  }

  for (const iosFile of files.filter(needsWebMember)) {
    const module = iosFile.replace('.ios.js', '');
    const file = `${module}.js`;
    const hasWebMember = existsSync(join(dist, 'platform', file));
    write(
      file,
      hasWebMember ? `export * from '${pathToPlatform(file, module)}';` : absentMember(file, read(iosFile)),
    );
  }

  const { version, sideEffects } = JSON.parse(read('package.json')) as Record<string, unknown>;
  write('package.json', JSON.stringify({ version, type: 'module', sideEffects }));
  copyFileSync(join(core, 'LICENSE'), join(dist, 'core', 'LICENSE'));
}
