/** What a plugin exports and its web implementation does not: by the manifest, and by the typings of the app's own version. */
import { join } from 'node:path';
import { findPackage, ownFile, splitSpecifier } from '../../project/paths.ts';
import type { Project } from '../../project/project.ts';
import { type Exports, exportsOf, typingsIn, UNKNOWN_EXPORTS } from './exports.ts';
import { WEB_PLUGINS_FOLDER } from './find.ts';
import type { Manifest } from './manifests.ts';

export function indexOf({ name }: Manifest): string {
  return ownFile(`plugins/${name}/index.js`);
}

export function lackingRemedy({ name }: Manifest): string {
  return `nsweb has only a part of this plugin. Write the rest in ${WEB_PLUGINS_FOLDER}/${name}.ts, or give the code that uses it a .web file.`;
}

/** An enumeration comes with its values, and needs no stub. */
export function lackingExports(manifest: Manifest, project: Project): Exports {
  const { name, alsoAnswersTo = [], lacks = [] } = manifest;
  const typed = [name, ...alsoAnswersTo].flatMap((specifier) => {
    const { name: installed, subpath } = splitSpecifier(specifier);
    const folder = findPackage(installed, project.root);
    const typings = folder && typingsIn(join(folder, subpath));
    return typings ? [...exportsOf(typings)] : [];
  });
  const own = exportsOf(indexOf(manifest));
  const wanted = [
    ...lacks.map((each) => [each, undefined] as const),
    ...(own.has(UNKNOWN_EXPORTS) ? [] : typed),
  ];
  return new Map(wanted.filter(([each]) => !own.has(each) && each !== UNKNOWN_EXPORTS && each !== 'default'));
}

/** Code to append to the implementation. What the app does not import is left out of its build. */
export function lackingCode(manifest: Manifest, project: Project): string {
  const remedy = JSON.stringify(lackingRemedy(manifest));
  const lines = [...lackingExports(manifest, project)].map(([name, values]) => {
    const stub = `/* @__PURE__ */ __absentApi(${JSON.stringify(`${manifest.name}.${name}`)}, ${remedy})`;
    return `const __${name} = ${values ? JSON.stringify(values) : stub}; export { __${name} as ${name} };`;
  });
  const api = JSON.stringify(ownFile('platform/absent/api.js'));
  return lines.length > 0 ? [`import { absentApi as __absentApi } from ${api};`, ...lines].join('\n') : '';
}
