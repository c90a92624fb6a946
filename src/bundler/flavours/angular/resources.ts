/** Finds components' templates and stylesheets by the look, and takes their styles through Sass and PostCSS. */
import { dirname, join, resolve } from 'node:path';
import type { AcceptedPlugin } from 'postcss';
import { normalizePath } from 'vite';
import { correctCase } from '../../../project/letter-case.ts';
import { suffixesFor } from '../../../project/look.ts';
import { isFile } from '../../../project/paths.ts';
import { type Project, relativeToProject } from '../../../project/project.ts';
import { readText } from '../../../project/read-text.ts';
import { UserError } from '../../../project/user-error.ts';
import { processStylesheet } from '../../styles/compile.ts';
import { loadAppPlugins } from '../../styles/postcss-plugins.ts';

interface StyleSource {
  containingFile: string;
  /** Null for `styles` that are written in the component. */
  resourceFile: string | null;
}

/**
 * Before webpack, a path was from the source folder unless the component had a `moduleId`, and named the `.css` that
 * a hook made of a Sass file.
 */
export function findResource(url: string, script: string, { sourceDir, look }: Project): string | undefined {
  const paths = [resolve(dirname(script), url), join(sourceDir, url.replace(/^[~@]\//, ''))];
  const found = paths
    .flatMap((path) => [path, path.replace(/\.css$/, '.scss'), path.replace(/\.css$/, '.sass')])
    .flatMap((path) => [path, correctCase(path)])
    .flatMap((name) =>
      suffixesFor('other', { look, platform: 'web' }).map((suffix) => name.replace(/(?=\.\w+$)/, suffix)),
    )
    .find(isFile);
  return found && normalizePath(found);
}

export class Resources {
  /** By the component's file. */
  readonly faults = new Map<string, UserError>();
  /** The files that each script or stylesheet names. */
  private readonly named = new Map<string, Set<string>>();
  private appPlugins?: Promise<AcceptedPlugin[]>;

  constructor(private readonly project: Project) {}

  /** What Angular's compiler looks for on its host. */
  hooks(): object {
    return {
      resourceNameToFileName: (url: string, script: string) => this.find(url, script),
      readResource: readText,
      transformResource: async (text: string, source: StyleSource) => ({
        content: await this.compileStyles(text, source),
      }),
    };
  }

  inputsOf(script: string): string[] {
    return [...this.namedBy(script)].flatMap((file) => [file, ...(this.named.get(file) ?? [])]);
  }

  private namedBy(file: string): Set<string> {
    if (!this.named.has(file)) this.named.set(file, new Set());
    return this.named.get(file)!;
  }

  find(url: string, script: string): string | null {
    const found = findResource(url, script, this.project);
    if (found) this.namedBy(script).add(found);
    return found ?? null;
  }

  async compileStyles(text: string, { containingFile, resourceFile }: StyleSource): Promise<string> {
    const { project } = this;
    const file = resourceFile ?? containingFile;
    const appPlugins = await (this.appPlugins ??= loadAppPlugins(project));
    const onRead = (path: string): void => void this.namedBy(file).add(path);
    try {
      // Sass no longer reads the first spelling of this combinator.
      const source = text.replaceAll('/deep/', '::ng-deep');
      return (await processStylesheet(source, file, { project, appPlugins, onRead })).toString();
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      // The line of a fault in `styles` counts from the start of the string, and would mislead.
      const inString = `${relativeToProject(project, file)}, in "styles":`;
      const fault = resourceFile ? error : new UserError(error.message.replace(/^.*?\.ts:\d+:/, inString));
      this.faults.set(containingFile, fault);
      return '';
    }
  }
}
