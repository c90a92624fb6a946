/** Passes over a bad statement in an old app's stylesheet, as core's own parser did before PostCSS came in front of it. */
import postcss, { CssSyntaxError } from 'postcss';
import { type Project, relativeToProject } from '../../../project/project.ts';
import { UserError } from '../../../project/user-error.ts';
import { applies } from '../rules.ts';

const OF_ONE_STATEMENT = /^(Unknown word|Missed semicolon|Double colon)/;
/** Each costs a parse, and a file with more is hardly CSS. */
const MAX_FAULTS = 50;

function faultIn(css: string): CssSyntaxError | undefined {
  try {
    postcss.parse(css);
    return undefined;
  } catch (error) {
    if (error instanceof CssSyntaxError) return error;
    throw error;
  }
}

/** Blanks each such statement, so that the rest keeps its lines. Any other fault stays. */
export function lenient(
  css: string,
  file: string,
  project: Project,
  onWarn?: (message: string) => void,
): string {
  if (!onWarn || !applies('lenientCss', project)) return css;
  for (let count = 0; count < MAX_FAULTS; count++) {
    const fault = faultIn(css);
    const offset = fault?.input?.offset;
    if (!fault || offset === undefined || !OF_ONE_STATEMENT.test(fault.reason)) break;
    const bare = css.replace(/\/\*[^]*?\*\/|"[^"\n]*"|'[^'\n]*'/g, (text) => ' '.repeat(text.length));
    const start = Math.max(...[';', '{', '}'].map((mark) => bare.lastIndexOf(mark, offset))) + 1;
    const end = offset + bare.slice(offset).search(/[;}]|$/);
    css = css.slice(0, start) + css.slice(start, end).replace(/[^\r\n]/g, ' ') + css.slice(end);
    const place = { file: relativeToProject(project, file), line: fault.line };
    onWarn(new UserError(`This is not valid CSS, and is left out. Fix it: ${fault.reason}.`, place).message);
  }
  return css;
}
