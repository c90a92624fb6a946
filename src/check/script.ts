/** Finds a script's imports of native plugins, and the native calls that the web would reach. */
import type { Flavour } from '../bundler/flavours/flavour.ts';
import { isImplemented } from '../bundler/scripts/native-classes.ts';
import { findNativeUses, remedyFor } from '../bundler/scripts/native-uses.ts';
import { importedBy, parseScript, walk } from '../bundler/scripts/syntax.ts';
import type { Target } from '../project/platform.ts';
import { lineAt, UserError } from '../project/user-error.ts';
import type { FileFinding } from './finding.ts';
import { usedExports } from './imported-names.ts';
import type { PluginChecker } from './plugins.ts';

const REMEDY = 'Guard the code with `if (isAndroid)` or `if (isIOS)`, or give it a .web file.';
const ON_PLATFORM_VIEW = /nativeView\.nativeView|nativeViewProtected/;

export function checkScript(
  source: string,
  file: string,
  checkPlugin: PluginChecker,
  flavour: Flavour,
  { look, platform }: Target,
): FileFinding[] {
  const program = parseScript(source, file, flavour);
  if (!program)
    throw new UserError('This file has a syntax error, so it cannot be checked. "nsweb build" shows where.', {
      file,
    });

  const findings: FileFinding[] = findNativeUses(program, platform)
    .filter((use) => !isImplemented(use, look, platform !== 'web'))
    // In a file for the web, a view's native view is known to be an element.
    .filter(({ isGuarded, kind }) => !isGuarded && !(kind === 'view' && file.includes('.web.')))
    .filter(({ kind, name }) => !flavour.wrapsViews || kind !== 'view' || ON_PLATFORM_VIEW.test(name))
    .map((use) => ({
      kind: 'native API',
      name: use.name,
      line: lineAt(source, use.node.start),
      remedy: remedyFor(use, platform) ?? REMEDY,
    }));
  walk(program, (node, parents) => {
    const specifier = importedBy(node);
    if (specifier && !('importKind' in node && node.importKind === 'type'))
      findings.push(
        ...checkPlugin(specifier, lineAt(source, node.start), () =>
          usedExports(program, node, parents.at(-1)),
        ),
      );
  });
  return findings;
}
