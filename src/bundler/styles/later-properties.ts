/** Leaves out the properties that the app's own core did not know, and so passed over on a device. */
import type { Root, Rule } from 'postcss';
import { declaresCoreBefore } from '../../project/core-version.ts';
import type { Project } from '../../project/project.ts';

const ADDED_IN: [major: number, properties: RegExp][] = [
  [8, /^(box|text)-shadow$/],
  [9, /^(max-(width|height)|(row-|column-)?gap)$/],
];

export function dropLaterProperties(root: Root, project: Project): void {
  for (const [major, properties] of ADDED_IN) {
    if (!declaresCoreBefore(project, major, 0)) continue;
    root.walkDecls(properties, (declaration) => {
      const { source, parent } = declaration;
      const isForWeb =
        /\.web\.\w+$/.test(source?.input.file ?? '') || /\.ns-web\b/.test((parent as Rule).selector);
      if (!isForWeb) declaration.remove();
    });
  }
}
