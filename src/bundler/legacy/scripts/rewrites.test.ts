import { expect, test } from '@playwright/test';
import { loopGuards } from '../../scripts/loops.ts';
import { rewritten, scriptAt } from '../../scripts/rewrite.ts';
import { WINDOW_NAMES } from '../../scripts/window-names.ts';
import { BACK_BUTTON_GUARD } from './back-button-guard.ts';
import { ES5_CLASSES } from './es5-classes.ts';
import { MIXED_EXPORTS } from './mixed-exports.ts';
import { SHORT_URLS } from './short-urls.ts';
import { SLOPPY_GLOBALS } from './sloppy-globals.ts';
import { SLOPPY_MODE } from './sloppy-mode.ts';

const LISTEN = "app.android.on('activityBackPressed', back);";

/** Code in, and code out. A row with no second member is left as it is. */
const TABLES = {
  'ES5 classes': [
    ES5_CLASSES,
    [
      'function A(x) { _super.call(this, x); this.y = 1; }',
      "function A(x) {var __self = this; (__self = Reflect.construct(_super, [ x], __self.constructor)); __self.y = 1; ;return __self;}Object.defineProperty(A, 'name', { value: 'A' });",
    ],
    ['function load() { _super.prototype.load.call(this); }'],
  ],
  'undeclared globals': [
    SLOPPY_GLOBALS,
    ['total = 1; for (key in all) {}', 'globalThis.total = 1; for (globalThis.key in all) {}'],
    ['top = 1; f({ top });', 'globalThis.__nswebOwn_top = 1; f({ top: globalThis.__nswebOwn_top });'],
    ['var a; function f(b) { a = b = 1; try {} catch (c) { c = 2; } }'],
    ['{ let a; } a = 1;', '{ let a; } globalThis.a = 1;'],
    ["import 'a'; total = 1;"],
  ],
  'sloppy mode': [
    SLOPPY_MODE,
    ['var package = 010; f({ package });', 'var __package = 8; f({ package: __package });'],
    [
      'function f() { this.a = 1; }',
      "…function f() { __nswebSloppy.set(__nswebSloppy.self(this), 'a', 1); }",
    ],
    ["function f() { 'use strict'; this.a = 1; }"],
    ['exports.a = 1; A.prototype.b = 2; class C { d() { this.e = 1; } }'],
  ],
  'mixed exports': [
    MIXED_EXPORTS,
    [
      "import 'a'; exports.b = 1;",
      "var exports = {}, module = { exports };import 'a'; exports.b = 1;\nconst __export_b = module.exports.b; export { __export_b as b };",
    ],
    ['exports.b = 1;'],
    ["import 'a'; const exports = {}; exports.b = 1;"],
  ],
  'short URLs': [
    SHORT_URLS,
    [
      "get('http:/a.test/b', `https:/${'c'}`, `https:/d`)",
      "get('http://a.test/b', `https:/${'c'}`, `https://d`)",
    ],
    ["say(\"write 'http:/a'\", 'http://b')"],
  ],
  'a guard before a listener for Back': [
    BACK_BUTTON_GUARD,
    [
      `function f() { if (!isAndroid) return; ${LISTEN} load(); }`,
      `function f() { if (!isAndroid) {} else  ${LISTEN} load(); }`,
    ],
    [`function f() { if (!isAndroid) return; ${LISTEN} android.widget.Toast.show(); }`],
  ],
  "the window's names": [
    WINDOW_NAMES,
    ["global.top = global['window'] = 1;", 'globalThis.__nswebTop = globalThis.__nswebDropped = 1;'],
    ['f(global.window);'],
  ],
  loops: [
    loopGuards('a.js'),
    ['while (cursor.next()) {}', "while (__nswebLoop(__nswebUses(), (cursor.next()), '…0')) {}"],
    ['for (;;) {}', "for (;__nswebLoop(__nswebUses(), true, '…0');) {}"],
    ['for (i = 0; i != n; i++) {} while (ok && i < n) {}'],
  ],
};

for (const [name, [rewrite, ...rows]] of Object.entries(TABLES))
  test(`the rewrite of ${name}`, () => {
    for (const [written, meant = written] of rows) {
      const code = rewritten(scriptAt('/app/a.js', written), [rewrite]).toString();
      // The helper's path, and the file's hash, depend on the machine.
      expect.soft(code.replace(/^var __nswebSloppy = .*?;|(?<=, ')\w{4}(?=\d+'\))/, '…')).toBe(meant);
    }
  });
