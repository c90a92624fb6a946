/** Finds the modules behind an `xmlns` that names a package: its entry, and the files of its custom components. */
import { scriptEndings, variantsOf } from '../../project/look.ts';
import { findFile, findPackage, isFile, splitSpecifier } from '../../project/paths.ts';
import type { Project } from '../../project/project.ts';
import { sheetId } from '../styles/plugin.ts';
import { findImplementation } from '../implementations/find.ts';
import { type MarkupElement, namespaceOf } from './scan.ts';

/** Each is the name that core asks for, and what to require. */
export function packageModules(
  namespace: string,
  elements: MarkupElement[],
  project: Project,
): [string, string][] {
  const { name, subpath } = splitSpecifier(namespace);
  const isOwn =
    /^(@nativescript\/core|tns-core-modules|nsweb)$/.test(name) || findImplementation(namespace, project);
  const folder = !isOwn && findPackage(name, project.root);
  const tags = elements
    .filter((element) => namespaceOf(element) === namespace)
    .map(({ name: tag }) => tag.replace(/^.*:/, ''));
  const components = [...new Set(folder ? tags : [])].map((tag): [string, string][] => {
    const [path, module] = [`${folder}/${subpath}/${tag}`.replace('//', '/'), `${namespace}/${tag}`];
    const [markup, styles] = ['xml', 'css'].map((ending) =>
      variantsOf(`${path}.${ending}`, project).find(isFile),
    );
    const script = findFile(path, scriptEndings(project));
    const files = {
      [`${module}.xml`]: markup,
      [module]: script,
      [`${module}.css`]: styles && sheetId(styles),
    };
    return markup ? (Object.entries(files).filter(([, file]) => file) as [string, string][]) : [];
  });
  // A folder that only holds such components need have no entry.
  const needsEntry = components.length === 0 || components.some((files) => files.length === 0);
  return [...(needsEntry ? [[namespace, namespace] as [string, string]] : []), ...components.flat()];
}
