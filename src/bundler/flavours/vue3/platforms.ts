/** Applies the choice of platform blocks and attributes to the tree of Vue 3's compiler. */
import type { Look } from '../../../project/look.ts';
import { chooseAttributes, chooseBlocks, isPlatformBlock } from '../vue/platforms.ts';
import type { Prop, TemplateNode } from './compiler-sfc.ts';

const ROOT_NODE = 0;
const TEMPLATE_TAG = 3;

function chooseProps(props: Prop[], look: Look): Prop[] {
  const hasName = ({ name, arg }: Prop): boolean => !!arg?.isStatic && (name === 'bind' || name === 'on');
  const written = props.map((prop) => (hasName(prop) ? `v-${prop.name}:${prop.arg!.content}` : prop.name));
  const chosen = chooseAttributes(written, look);
  return props.filter((prop, index) => {
    const name = chosen[index];
    if (name && hasName(prop)) prop.arg!.content = name.slice(name.indexOf(':') + 1);
    else if (name) prop.name = name;
    return name;
  });
}

function choose(node: TemplateNode, look: Look): void {
  node.props &&= chooseProps(node.props, look);
  node.children &&= chooseBlocks(node.children, look).flatMap((child) => {
    choose(child, look);
    if (!isPlatformBlock(child.tag)) return child;
    const hasDirective = child.props!.some(({ name }) => /^(if|else|else-if|for|slot)$/.test(name));
    return hasDirective ? { ...child, tag: 'template', tagType: TEMPLATE_TAG } : child.children!;
  });
}

/** All at the root, before the compiler's own transforms have read any element. */
export function platformTransform(look: Look): (node: TemplateNode) => void {
  return (node) => (node.type === ROOT_NODE ? choose(node, look) : undefined);
}
