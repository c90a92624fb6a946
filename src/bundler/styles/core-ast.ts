/** Converts a PostCSS tree to the one that core reads, so that the browser need not parse the app's stylesheets. */
import type { ChildNode, Container } from 'postcss';
import type { Look } from '../../project/look.ts';

interface Declaration {
  type: 'declaration';
  property: string;
  value: string;
}

type CoreRule =
  | { type: 'rule'; selectors: string[]; declarations: Declaration[] }
  | { type: 'media'; media: string; rules: CoreRule[] }
  | {
      type: 'keyframes';
      name: string;
      keyframes: { type: 'keyframe'; values: string[]; declarations: Declaration[] }[];
    };

export interface CoreStylesheet {
  type: 'stylesheet';
  stylesheet: { rules: CoreRule[] };
}

function declarationsOf(rule: Container): Declaration[] {
  return (rule.nodes ?? []).flatMap((node) =>
    node.type === 'decl'
      ? [{ type: 'declaration' as const, property: node.prop, value: node.value.trim() }]
      : [],
  );
}

function convert(node: ChildNode, look: Look): CoreRule[] {
  if (node.type === 'rule') {
    // The root never has the other look's class.
    const otherLook = look === 'ios' ? /^\.ns-android(?![\w-])/ : /^\.ns-ios(?![\w-])/;
    const selectors = node.selectors.filter((selector) => !otherLook.test(selector));
    return selectors.length > 0 ? [{ type: 'rule', selectors, declarations: declarationsOf(node) }] : [];
  }
  if (node.type !== 'atrule' || !node.nodes) return [];
  if (node.name === 'media')
    return [
      { type: 'media', media: node.params, rules: node.nodes.flatMap((child) => convert(child, look)) },
    ];
  // Core passes over every other at-rule.
  if (node.name !== 'keyframes') return [];
  const keyframes = node.nodes
    .filter((child) => child.type === 'rule')
    .map((child) => ({
      type: 'keyframe' as const,
      values: child.selectors,
      declarations: declarationsOf(child),
    }));
  return [{ type: 'keyframes', name: node.params, keyframes }];
}

export function toCoreStylesheet(root: Container, look: Look): CoreStylesheet {
  return {
    type: 'stylesheet',
    stylesheet: { rules: (root.nodes ?? []).flatMap((node) => convert(node, look)) },
  };
}
