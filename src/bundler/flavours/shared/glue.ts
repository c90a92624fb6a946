/** Names a flavour's code for the browser. */
import { ownFile } from '../../../project/paths.ts';

/** The path of a file in `src/flavours`, quoted for generated code. */
export function glueFile(path: string): string {
  return JSON.stringify(ownFile(`flavours/${path}.js`));
}
