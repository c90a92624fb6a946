/** A rewrite that passes over an author's slip. `nsweb check` points at each place where it does. */
import type { Rewrite } from '../../scripts/rewrite.ts';
import type { Node, Program } from '../../scripts/syntax.ts';

export interface Slip extends Rewrite {
  find(program: Program, code: string): Node[];
  remedy: string;
}
