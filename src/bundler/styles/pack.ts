/** Writes a stylesheet's tree in a form that is smaller to download. `platform/ui/styling/unpack.ts` restores it. */
import type { CoreStylesheet } from './core-ast.ts';

export function packStylesheet({ stylesheet: { rules } }: CoreStylesheet): [object[], string[][]] {
  return [
    rules.map((rule) => (rule.type === 'rule' ? rule.selectors : rule)),
    rules.map((rule) =>
      rule.type === 'rule' ? rule.declarations.flatMap(({ property, value }) => [property, value]) : [],
    ),
  ];
}
