/** Gives a running component the template and the styles of its saved self. */
import * as angular from '@angular/core';
import { Application, addTaggedAdditionalCSS, removeTaggedAdditionalCSS } from '@nativescript/core';

/** What Angular's compiler makes of a component. */
interface Definition {
  id: string;
  encapsulation: number;
  styles: string[];
  template: () => void;
  consts: unknown;
  decls: number;
  vars: number;
  ngContentSelectors?: string[];
  directiveDefs: unknown;
  pipeDefs: unknown;
  /** Null until the component is first drawn. */
  tView: unknown;
}

interface Component {
  ɵcmp: Definition;
}

type Replace = (type: Component, apply: () => void, namespaces: [], locals: []) => void;

/** Angular has this from 19 on. */
const replaceMetadata = ({ ...angular } as { ɵɵreplaceMetadata?: unknown }).ɵɵreplaceMetadata as
  Replace | undefined;

const running = new Map<string, { script: string; components: Component[]; templates: string[] }>();

function restyle(definition: Definition, styles: string[]): void {
  if (styles.join() === definition.styles.join()) return;
  definition.styles = styles;
  // The patch "styles that can be replaced" has the renderer tag them so.
  const id = definition.id.replaceAll('-', '_');
  removeTaggedAdditionalCSS(id);
  for (const css of styles) addTaggedAdditionalCSS(css.replaceAll('%COMP%', id), id);
  const root = Application.getRootView();
  for (const view of [root, ...root._getRootModalViews()]) view._onCssStateChange();
}

function redraw(component: Component, saved: Definition): void {
  const { template, consts, decls, vars, ngContentSelectors, directiveDefs, pipeDefs } = saved;
  const view = { template, consts, decls, vars, ngContentSelectors, tView: null };
  // Compiled in the browser, a component gets these from its NgModule, which knows only the running class.
  if (directiveDefs && !isCompiledHere(component)) Object.assign(component.ɵcmp, { directiveDefs, pipeDefs });
  replaceMetadata!(component, () => (component.ɵcmp = { ...component.ɵcmp, ...view }), [], []);
}

function isCompiledHere(component: Component): boolean {
  return !!Object.getOwnPropertyDescriptor(component, 'ɵcmp')?.get;
}

/** Whether it could be done. `template` is undefined if that has not changed. */
function update(component: Component, { ɵcmp: saved }: Component, template?: string): boolean {
  const definition = component.ɵcmp;
  const isScoped = [saved, definition].every(
    ({ encapsulation }) => encapsulation === angular.ViewEncapsulation.Emulated,
  );
  if (!isScoped && saved.styles.join() !== definition.styles.join()) return false;
  // A new outlet would be a new Frame, with none of the pages that the router takes it to have.
  if (template !== undefined && (!replaceMetadata || template.includes('router-outlet'))) return false;
  restyle(definition, saved.styles);
  if (template !== undefined) redraw(component, saved);
  return true;
}

/** Called whenever a component's module runs. `script` is a hash of all but its templates and styles. */
export function offer(file: string, script: string, components: Component[], templates: string[]): void {
  const before = running.get(file);
  running.set(file, { script, components: before?.components ?? components, templates });
  if (!before) return;
  const isShown =
    before.script === script &&
    components.every((saved, index) =>
      update(
        before.components[index],
        saved,
        templates[index] === before.templates[index] ? undefined : templates[index],
      ),
    );
  if (!isShown) location.reload();
}
