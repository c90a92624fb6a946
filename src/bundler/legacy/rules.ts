/** Every rule for old code. The bundler, `nsweb check` and the manual's list all read this table. */
import type { Root } from 'postcss';
import { isFile } from '../../project/paths.ts';
import type { Project } from '../../project/project.ts';
import { ANGULAR, CORE, declaredVersion, declaresBefore, isBefore } from '../../project/versions.ts';
import type { Rewrite } from '../scripts/rewrite.ts';
import { BACK_BUTTON_GUARD } from './scripts/back-button-guard.ts';
import { ES5_CLASSES } from './scripts/es5-classes.ts';
import { MIXED_EXPORTS } from './scripts/mixed-exports.ts';
import { SHORT_URLS } from './scripts/short-urls.ts';
import type { Slip } from './scripts/slip.ts';
import { SLOPPY_GLOBALS } from './scripts/sloppy-globals.ts';
import { SLOPPY_MODE } from './scripts/sloppy-mode.ts';
import { without } from './styles/later-properties.ts';
import { withOldColors } from './styles/sass-colors.ts';

/** A rule with none of the last five members is asked for by its name, with `applies`, where it takes effect. */
export interface Rule {
  package: string;
  /** `*` is for what the code itself shows, whichever version its app declares: an old plugin may be in a new app. */
  range: '*' | `<${string}`;
  /** What the rule does, as the manual and `check` say it. */
  why: string;
  /** The lowest version that the app admits decides. Otherwise all that it admits must be in the range. */
  isByLowest?: boolean;
  /** A further condition, which `why` states too. */
  when?(project: Project): boolean;
  script?: Rewrite | Slip;
  /** It has a pass of its own, after the others, since it wraps the very expressions that they rewrite. */
  lastScript?: Rewrite;
  style?(root: Root): void;
  sassOutput?(css: string): string;
  /** Files of the built package that run before the app. */
  runtime?: string[];
}

const OLD_ANGULAR_RUNTIME = 'nativescript-angular';

export const RULES = {
  oldPaths: {
    package: CORE,
    range: '*',
    why: '`tns-core-modules/…`, and short paths such as `ui/page`, `data/observable` and `application`, lead to core. They have `application.start`, `mainModule`, `topmost()` and `getFrameById`.',
  },
  removedElements: {
    package: CORE,
    range: '*',
    why: 'The elements `Tabs`, `BottomNavigation`, `TabStrip` and `Border` need no namespace.',
  },
  es5Classes: {
    package: CORE,
    range: '*',
    why: "Classes that were compiled to ES5 can extend core's.",
    script: ES5_CLASSES,
  },
  sloppyGlobals: {
    package: CORE,
    range: '*',
    why: 'CommonJS may assign to a global that it never declared.',
    script: SLOPPY_GLOBALS,
  },
  sloppyMode: {
    package: CORE,
    range: '*',
    why: "The app's CommonJS runs as it does outside strict mode.",
    lastScript: SLOPPY_MODE,
  },
  mixedExports: {
    package: CORE,
    range: '*',
    why: 'A script may both `import` and assign to `exports`.',
    script: MIXED_EXPORTS,
  },
  backButtonGuard: {
    package: CORE,
    range: '*',
    why: 'In the android look, `if (!isAndroid) return` before a listener for Back skips only that listener.',
    when: ({ look, platform }) => look === 'android' && platform === 'web',
    script: BACK_BUTTON_GUARD,
  },
  shortUrls: {
    package: CORE,
    range: '*',
    why: 'A URL that a script writes as `http:/host` means `http://host`.',
    script: SHORT_URLS,
  },
  oldTypeScript: {
    package: 'typescript',
    range: '*',
    why: 'What old compilers let through, such as `abstract async` or an abstract field with a value, is compiled.',
  },
  sassColors: {
    package: 'sass',
    range: '*',
    why: 'A colour that Sass computes has whole channels, and stays within range.',
    sassOutput: withOldColors,
  },
  noGaps: {
    package: CORE,
    range: '<9',
    why: 'Stylesheets lose `max-width`, `max-height` and the gaps, which that core did not know. A `.web.css` file or a `.ns-web` rule keeps them.',
    style: without(/^(max-(width|height)|(row-|column-)?gap)$/),
  },
  pageAnywhere: {
    package: CORE,
    range: '<8.7',
    why: 'A Page may stand in any layout.',
    runtime: ['legacy/page-anywhere.js'],
  },
  applicationFunctions: {
    package: CORE,
    range: '<8.6',
    why: "`Application`'s functions work when they are taken out of it.",
    runtime: ['legacy/application-functions.js'],
  },
  observableArray: {
    package: CORE,
    range: '<8.3',
    why: '`ObservableArray.push([a, b])` adds two items, and `map`, `filter` and their like give plain arrays.',
    runtime: ['legacy/observable-array.js'],
  },
  noShadows: {
    package: CORE,
    range: '<8',
    why: 'Stylesheets lose `box-shadow` and `text-shadow`, which that core did not know. A `.web.css` file or a `.ns-web` rule keeps them.',
    style: without(/^(box|text)-shadow$/),
  },
  lenientCss: {
    package: CORE,
    range: '<8',
    why: 'A statement of a stylesheet that is not valid CSS is left out, with a warning.',
  },
  nodeBuffer: {
    package: CORE,
    range: '<8',
    why: '`Buffer` needs no import, if the package `buffer` is installed.',
  },
  oldEnums: {
    package: CORE,
    range: '<8',
    why: '`@nativescript/core/ui/enums` has `Accuracy`, `Visibility` and the rest.',
  },
  oldExports: {
    package: CORE,
    range: '<7',
    why: 'The modules under `@nativescript/core/` have their old exports.',
  },
  optionalBundler: {
    package: CORE,
    range: '<6',
    why: 'In a Core or Angular app, a missing `@import` or module is a warning, and the data files that its code names are shipped.',
    // A webpack.config.js was generated whether it was used or not. Vue always needed a bundler.
    when: ({ flavour }) => flavour === 'core' || flavour === 'angular',
  },
  noBundler: {
    package: CORE,
    range: '<6',
    why: "An app with no webpack.config.js ships all its data files, and `__dirname` is each script's own folder.",
    when: ({ root }) => !isFile(`${root}/webpack.config.js`),
  },
  core2Markup: {
    package: CORE,
    range: '<3',
    why: "Layout attributes such as `colspan` have any letter case, and the app's own attributes become numbers and booleans. `cssClass` is `className`, a width or a height in percent reads back as text, and a SegmentedBar's items may be plain objects.",
    runtime: ['legacy/core2-markup.js', 'legacy/core2-segments.js'],
  },
  pixelsAreDips: {
    package: CORE,
    range: '<3',
    why: "Lengths in `px` do not raise the screen's density, since they meant dips.",
  },
  angularBootstrap: {
    package: ANGULAR,
    range: '<12',
    why: '`platformNativeScriptDynamic` starts the app by itself, and text between tags is not drawn.',
  },
  angularLinks: {
    package: ANGULAR,
    range: '<11',
    why: 'Relative links resolve as they did in that router.',
  },
  viewEngine: {
    package: ANGULAR,
    range: '<9',
    why: 'As in View Engine, a query of what is always there is answered before `ngOnInit`, and an NgModule that nothing imports declares nothing. `Border` is an element. A platform attribute with `{{ }}` applies on both platforms.',
  },
  angularTemplateTag: {
    package: ANGULAR,
    range: '<6',
    why: '`<template>` is `<ng-template>`.',
  },
  angularLocales: {
    package: ANGULAR,
    range: '<5',
    why: 'The locale that `LOCALE_ID` names need not be registered.',
  },
  angularHttp: {
    package: OLD_ANGULAR_RUNTIME,
    range: '<8',
    why: "The package's index has the module for `@angular/http`.",
  },
  angularRootPage: {
    package: OLD_ANGULAR_RUNTIME,
    range: '<5.3',
    isByLowest: true,
    why: 'The app, and each modal, starts inside a Page that it did not make.',
  },
  rxjsOperators: {
    package: 'rxjs',
    range: '<6',
    why: 'In an Angular app, every Observable has all the operators, imported or not.',
    when: ({ flavour }) => flavour === 'angular',
  },
} satisfies Record<string, Rule>;

function holds({ package: name, range, isByLowest, when }: Rule, project: Project): boolean {
  const limit = range.slice(1);
  const isOld = (): boolean =>
    isByLowest ? isBefore(declaredVersion(project, name), limit) : declaresBefore(project, name, limit);
  return (range === '*' || isOld()) && (when?.(project) ?? true);
}

const rulesByProject = new WeakMap<Project, Rule[]>();

/** Those that hold for an app, in the table's order. */
export function rulesFor(project: Project): Rule[] {
  if (!rulesByProject.has(project))
    rulesByProject.set(
      project,
      Object.values<Rule>(RULES).filter((rule) => holds(rule, project)),
    );
  return rulesByProject.get(project)!;
}

export function applies(name: keyof typeof RULES, project: Project): boolean {
  return rulesFor(project).includes(RULES[name]);
}
