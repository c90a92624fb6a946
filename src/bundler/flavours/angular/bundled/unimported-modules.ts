/**
 * Ivy's compiler gave a component the directives of whichever NgModule declared it, even one that nothing imports.
 * In the browser a module does so only by running.
 */
import { basename } from 'node:path';
import type { Plugin } from 'vite';
import type { Project } from '../../../../project/project.ts';
import { readText } from '../../../../project/read-text.ts';
import { appModules } from '../../../../project/source-files.ts';
import { exactRegex } from '../../../filters.ts';

const DECLARATIONS = /\bdeclarations\s*:\s*\[([^\]]*)\]/;
const ROUTED = /\bcomponent\s*:\s*(\w+)/g;

/** Those that declare a component which a route of the running app shows, and which no other module declares. */
function neededModules(project: Project): string[] {
  const files = [...appModules(project, ['**/*.ts']).values()];
  const textOf = (file: string): string =>
    readText(`${project.sourceDir}/${file}`).replace(/^\s*\/\/.*/gm, '');
  const declaredBy = (file: string): string[] => DECLARATIONS.exec(textOf(file))?.[1].match(/\w+/g) ?? [];
  const modules = files.filter((file) => declaredBy(file).length > 0);
  const everything = files.map(textOf).join('\n');
  const isImported = (file: string): boolean =>
    everything.includes(`/${basename(file).replace(/(\.tns)?\.ts$/, '')}`);
  const unimported = modules.filter((file) => !isImported(file));
  const declared = modules.filter((file) => !unimported.includes(file)).flatMap(declaredBy);
  // A module's own routes are beside it, and are as unused as it is.
  const isBeside = (file: string, module: string): boolean => file.startsWith(module.replace(/[^/]*$/, ''));
  return unimported.filter((module) => {
    const routed = files
      .filter((file) => !isBeside(file, module))
      .flatMap((file) => [...textOf(file).matchAll(ROUTED)].map(([, name]) => name));
    return declaredBy(module).some((name) => routed.includes(name) && !declared.includes(name));
  });
}

export function unimportedModulesPlugin(project: Project): Plugin {
  return {
    name: 'nsweb:angular-unimported-modules',
    enforce: 'pre',
    transform: {
      filter: { id: exactRegex(project.entry) },
      handler(code) {
        const loads = neededModules(project).map(
          (file) => `\nrequire(${JSON.stringify(`${project.sourceDir}/${file}`)});`,
        );
        return { code: code + loads.join(''), map: null };
      },
    },
  };
}
