/** Sets a plain attribute of markup on its view. */
type Rule = (target: Record<string, unknown>, name: string, text: unknown) => void;

export let assignAttribute: Rule = (target, name, text) => void (target[name] = text);

/** For the rules of an older core. */
export function setAttributeRule(rule: Rule): void {
  assignAttribute = rule;
}
