/** Finds the elements of a markup file that have no web implementation. */
import { elementClassName, elementFile } from '../bundler/markup/elements.ts';
import { isForLook, type MarkupElement, namespaceOf, scanMarkup } from '../bundler/markup/scan.ts';
import type { Project } from '../project/project.ts';
import type { FileFinding } from './finding.ts';
import type { PluginChecker } from './plugins.ts';

const PLATFORM_BLOCK = /^(web|android|ios|apple|visionos)$/i;
const NOT_A_VIEW = /\.|^template$/i;
const REMEDY = 'Check its spelling, or put something else in a <web> block beside it.';

export function checkMarkup(
  source: string,
  file: string,
  project: Project,
  checkPlugin: PluginChecker,
): FileFinding[] {
  const elements = scanMarkup(source, file);
  const withWebBlock = new Set(
    elements.filter(({ name }) => name.toLowerCase() === 'web').map(({ parent }) => parent),
  );
  const isReplaced = (element: MarkupElement | undefined): boolean =>
    !!element &&
    ((/^(android|ios)$/i.test(element.name) && withWebBlock.has(element.parent)) ||
      isReplaced(element.parent));
  // Such as a layout file for Android that was left among the source.
  if (
    elements[0] &&
    !elementFile(elementClassName(elements[0].name)) &&
    /^[a-z]+$/.test(elements[0].name) &&
    !PLATFORM_BLOCK.test(elements[0].name)
  )
    return [];

  return elements.flatMap((element): FileFinding[] => {
    const { name, line } = element;
    if (
      PLATFORM_BLOCK.test(name) ||
      NOT_A_VIEW.test(name) ||
      !isForLook(element, project.look) ||
      isReplaced(element)
    )
      return [];
    const namespace = namespaceOf(element);
    if (namespace && !/^https?:/.test(namespace))
      return checkPlugin(namespace, line, () => [name.replace(/^.*:/, '')]).map(({ remedy }) => ({
        kind: 'element',
        name: `<${name}>`,
        line,
        remedy,
      }));
    return elementFile(elementClassName(name))
      ? []
      : [{ kind: 'element', name: `<${name}>`, line, remedy: REMEDY }];
  });
}
