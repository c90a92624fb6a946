import { expect, test } from '@playwright/test';
import { applies } from './rules.ts';

const appWith = (dependencies, flavour = 'core') => ({
  root: '/no-such-app',
  packageJson: { dependencies },
  flavour,
  look: 'android',
});

test('a rule holds by the version that the app declares, and by its own condition', () => {
  for (const [rule, dependencies, flavour, holds] of [
    ['observableArray', { '@nativescript/core': '=7.1.0' }, 'core', true],
    ['observableArray', { '@nativescript/core': '^8.0.0' }, 'core', false],
    ['es5Classes', { '@nativescript/core': '9.1.2' }, 'core', true],
    ['optionalBundler', { 'tns-core-modules': '~5.4.0' }, 'angular', true],
    ['optionalBundler', { 'tns-core-modules': '~5.4.0' }, 'vue2', false],
    ['angularRootPage', { 'nativescript-angular': '^5.0.0' }, 'angular', true],
    ['angularRootPage', { 'nativescript-angular': '~5.3.0' }, 'angular', false],
    ['viewEngine', { 'nativescript-angular': '~8.2.0' }, 'angular', true],
    ['viewEngine', { '@nativescript/angular': '~10.0.0' }, 'angular', false],
  ])
    expect
      .soft(applies(rule, appWith(dependencies, flavour)), JSON.stringify([rule, dependencies]))
      .toBe(holds);
});
