/** Does to a component's markup what svelte-native's preprocessor does. No line moves. */
import MagicString from 'magic-string';
import { type Compiler, hasForeignNamespace, type MarkupNode } from './compiler.ts';

export function adaptMarkup(markup: string, compiler: Compiler): string {
  const edited = new MagicString(markup);

  /** Svelte binds only to what HTML's controls have. A view tells of any property by an event. */
  function expandBinding({ name, start, end, expression }: MarkupNode): void {
    const variable = markup.slice(expression.start, expression.end);
    edited.overwrite(
      start,
      end,
      `${name}={${variable}} on:${name}Change={(__change) => (${variable} = __change.value)}`,
    );
  }

  function visit(node: MarkupNode | undefined, isInElement: boolean): void {
    if (!node) return;
    const { type, name, start, attributes = [], children = [] } = node;
    const isElement = type === 'Element';
    if (isElement) {
      attributes
        .filter((attribute) => attribute.type === 'Binding' && attribute.name !== 'this')
        .forEach(expandBinding);
      const needsNamespace =
        !isInElement && !hasForeignNamespace(compiler) && !attributes.some((other) => other.name === 'xmlns');
      if (needsNamespace) edited.appendLeft(start + 1 + name.length, ' xmlns="tns"');
    }
    for (const child of [...children, node.else, node.pending, node.then, node.catch])
      visit(child, isInElement || isElement);
  }

  visit(compiler.parse(markup).html, false);
  return edited.toString();
}
