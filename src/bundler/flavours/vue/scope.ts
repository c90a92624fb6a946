/** Confines a `<style scoped>` to its component's views. Vue 2's own code for this is part of its webpack loader. */
import type { Plugin } from 'postcss';

const GLOBAL = /(?::global|::v-global)\((.*)\)/;
const SLOTTED = /(?::slotted|::v-slotted)\((.*)\)/;
const DEEP = /^(.*?)(?:(?::deep|::v-deep)\((.*)\)|>>>|\/deep\/|::v-deep)(.*)$/s;
const LAST_COMBINATOR = /\s*[>+~]?\s*$/;

export function scopeSelector(selector: string, id: string): string {
  const global = GLOBAL.exec(selector);
  if (global) return global[1];
  if (SLOTTED.test(selector)) return selector.replace(SLOTTED, `$1[${id}-s]`);
  const [, own = selector, inner = '', rest = ''] = DEEP.exec(selector) ?? [];
  const scoped = own.replace(LAST_COMBINATOR, (combinator) => `[${id}]${combinator.trimEnd()}`);
  return `${scoped} ${(inner + rest).trim()}`.trim();
}

export function scopePlugin(id: string): Plugin {
  return {
    postcssPlugin: 'nsweb:scope',
    OnceExit(root) {
      const animations = new Set<string>();
      root.walkAtRules('keyframes', (rule) => {
        animations.add(rule.params);
        rule.params += `-${id}`;
      });
      root.walkRules((rule) => {
        if (rule.parent && 'name' in rule.parent && rule.parent.name === 'keyframes') return;
        rule.selectors = rule.selectors.map((selector) => scopeSelector(selector, id));
      });
      root.walkDecls(/^animation(-name)?$/, (declaration) => {
        declaration.value = declaration.value.replace(/[\w-]+/g, (word) =>
          animations.has(word) ? `${word}-${id}` : word,
        );
      });
    },
  };
}
