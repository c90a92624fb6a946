/** Takes a component's `<style>` the way of the app's other stylesheets. */
import { UserError } from '../../../project/user-error.ts';
import { compileStylesheet, type StyleJob } from '../../styles/compile.ts';
import type { CoreStylesheet } from '../../styles/core-ast.ts';
import { type Block, CompileError } from './compiler.ts';
import { scopePlugin } from './scope.ts';

const EXTENSIONS: Record<string, string> = { css: 'css', postcss: 'css', scss: 'scss', sass: 'sass' };

export async function compileStyle(
  { content, attrs, line }: Block,
  { file, id }: { file: string; id: string },
  job: StyleJob,
): Promise<CoreStylesheet> {
  const lang = String(attrs.lang ?? 'css');
  if (!EXTENSIONS[lang])
    throw new CompileError(`<style lang="${lang}"> is not supported. Use CSS or Sass.`, line);
  if (attrs.module) throw new CompileError('<style module> is not supported. Use <style scoped>.', line);
  const extension = EXTENSIONS[/\.(\w+)$/.exec(String(attrs.src))?.[1] ?? ''] ?? EXTENSIONS[lang];
  const source = attrs.src
    ? `@import ${JSON.stringify(attrs.src)}${extension === 'sass' ? '' : ';'}`
    : content;
  // A name for each block: it tells the syntax, and Tailwind keeps what it has compiled by name.
  const suffix = `.${line}.${extension}`;
  try {
    return await compileStylesheet('\n'.repeat(line - 1) + source, file + suffix, {
      ...job,
      appPlugins: [...job.appPlugins, ...(attrs.scoped ? [scopePlugin(id)] : [])],
      onRead: (path) => (path === file + suffix ? undefined : job.onRead(path)),
    });
  } catch (error) {
    throw error instanceof UserError ? new UserError(error.message.replace(suffix, '')) : error;
  }
}
