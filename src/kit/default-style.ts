/** How the kit's components look until the app says otherwise. */
import { addTaggedAdditionalCSS } from '@nativescript/core';

export const DEFAULT_WIDTH_DIP = 150;
const PILL_RADIUS_DIP = '999';

const RULES = {
  SnappingStepper: {
    width: String(DEFAULT_WIDTH_DIP),
    height: '50',
    'border-radius': PILL_RADIUS_DIP,
    'background-color': 'rgba(128, 128, 150, 0.18)',
  },
  '.stepper-count': {
    'border-radius': PILL_RADIUS_DIP,
    'background-color': '#3c4fe0',
    color: '#ffffff',
    'font-size': '18',
    'font-weight': '600',
  },
  '.stepper-key': { 'font-size': '24' },
  // Doubled, a sign would be taller than the stepper.
  '.a11y-fontscale-200 .stepper-key': { 'font-size': '16' },
};

let isAdded = false;

export function addDefaultStyle(): void {
  if (isAdded) return;
  isAdded = true;
  const rules = Object.entries(RULES).map(([selector, style]) => ({
    type: 'rule',
    // `:where` has no specificity, so any rule of the app's wins.
    selectors: [selector.replace(/\S+/g, ':where($&)')],
    declarations: Object.entries(style).map(([property, value]) => ({
      type: 'declaration',
      property,
      value,
    })),
  }));
  // As a syntax tree, the form in which NativeScript's bundlers pass an app's styles, it needs no CSS parser.
  const sheet: unknown = { type: 'stylesheet', stylesheet: { rules } };
  addTaggedAdditionalCSS(sheet as string, 'nsweb/kit');
}
