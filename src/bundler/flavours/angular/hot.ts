/** Makes a component's module take its own updates, so that a saved template or stylesheet shows in place. */
import { createHash } from 'node:crypto';
import type { Plugin } from 'vite';
import { isFile, ownFile } from '../../../project/paths.ts';
import { readText } from '../../../project/read-text.ts';
import { type Node, parseScript, propertyOf, textOf, walk } from '../../scripts/syntax.ts';
import type { Context } from '../../context.ts';
import { argumentsOf, nameCalled } from './metadata.ts';
import { findResource } from './resources.ts';

/** To run these again would declare their components a second time, or start the app again. */
const RUNS_ONCE = /@NgModule\b|\bbootstrap(Module|Application)\b/;

export function offerPlugin({ project }: Context): Plugin {
  function templateOf(metadata: Node, source: string, file: string): string {
    const inline = propertyOf(metadata, 'template');
    if (inline) return source.slice(inline.start, inline.end);
    const url = propertyOf(metadata, 'templateUrl');
    const found = url && findResource(textOf(url.value) ?? '', file, project);
    return found ? readText(found) : '';
  }

  return {
    name: 'nsweb:angular-hot',
    enforce: 'pre',
    transform: {
      filter: { id: { include: /\.ts$/, exclude: /\/node_modules\// } },
      handler(code, id) {
        const source = isFile(id) ? readText(id) : '';
        const program = source.includes('@Component') && !RUNS_ONCE.test(source) && parseScript(source, id);
        if (!program) return undefined;
        const names: string[] = [];
        const templates: string[] = [];
        let script = source;
        walk(program, (node, parents) => {
          const owner = parents.at(-2);
          if (nameCalled(node) !== 'Component' || owner?.type !== 'ClassDeclaration' || parents.length > 4)
            return;
          const [metadata] = argumentsOf(node);
          if (!owner.id || !metadata) return;
          names.push(owner.id.name);
          templates.push(templateOf(metadata, source, id));
          for (const name of ['template', 'styles']) {
            const view = propertyOf(metadata, name);
            if (view) script = script.replace(source.slice(view.start, view.end), '');
          }
        });
        // A faulty module has no classes, and reloads the page when it is fixed.
        if (names.length === 0 || !/\bclass\s/.test(code) || code.startsWith('throw ')) return undefined;
        const hash = createHash('sha1').update(script).digest('hex');
        const hot = `require(${JSON.stringify(ownFile('flavours/angular/hot.js'))})`;
        const offer = `${hot}.offer(${JSON.stringify(id)}, '${hash}', [${names.join()}], ${JSON.stringify(templates)});`;
        return { code: `${code}\nimport.meta.hot.accept(); ${offer}`, map: null };
      },
    },
  };
}
