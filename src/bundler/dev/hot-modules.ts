/** The code that makes a markup file or a stylesheet replaceable while the app runs. Development only. */
import { ownFile } from '../../project/paths.ts';
import { type Project, relativeToProject } from '../../project/project.ts';

const SOURCES = `require(${JSON.stringify(ownFile('shell/hot/sources.js'))})`;

function nameOf(project: Project, file: string): string {
  return JSON.stringify(relativeToProject(project, file));
}

/** Wraps the code of a file's module, which sets the variable `content` or throws. */
export function hotModule(project: Project, file: string, content: string, code: string): string {
  const name = nameOf(project, file);
  return `import.meta.hot.accept();
try { ${code}\n${SOURCES}.offer(${name}, ${content}); } catch (fault) { ${SOURCES}.offer(${name}, fault); }`;
}

/**
 * The registry's loader for such a file. The module runs at once, since Vite updates only modules that have run, and
 * the loader asks for its latest content, since `require` would give the first.
 */
export function hotLoader(project: Project, name: string, file: string, id: string): string {
  return `(require(${JSON.stringify(id)}), ${SOURCES}.loaderOf(${JSON.stringify(name)}, ${nameOf(project, file)}))`;
}

/** A statement that has a stylesheet which a script imported applied again when it changes. */
export function hotImport(project: Project, file: string): string {
  return `${SOURCES}.importedStylesheets.add(${nameOf(project, file)});`;
}
