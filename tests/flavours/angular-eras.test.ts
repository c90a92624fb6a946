// What sets the Angulars from 2 to 19 apart, each in a small app. The app of 2018 has a file of its own.
import { expect, test } from 'nsweb/testing';
import { mkdtempSync } from 'node:fs';
import { join } from 'node:path';
import { appOf, nsweb, writeFiles } from '../support/apps.ts';
import { installed } from '../support/installs.ts';
import { onPackedPackage } from '../support/packed.ts';
import { expectUrl } from '../support/scenarios/outlets.ts';
import { linkDependencies, scratchFolder } from '../support/templates.ts';

test.describe.configure({ timeout: 120_000 });
test.use(onPackedPackage);

const root = ({ label = 'Label', imports = '' } = {}) => `
import { Component, NgModule, NO_ERRORS_SCHEMA } from '@angular/core';
import { NativeScriptModule, NativeScriptRouterModule } from '@nativescript/angular';
import { Second } from '@sample/second';
${imports && `import { ${imports} } from 'ngx-shout';`}

@Component({ selector: 'ns-app', template: '<page-router-outlet></page-router-outlet>' })
export class Root {}

@Component({ template: '<StackLayout><${label} text="next" nsRouterLink="/second"></Label></StackLayout>' })
export class First {}

@NgModule({
  bootstrap: [Root],
  declarations: [Root, First, Second],
  imports: [
    NativeScriptModule,
    NativeScriptRouterModule.forRoot([{ path: '', component: First }, { path: 'second', component: Second }]),
    ${imports}
  ],
  schemas: [NO_ERRORS_SCHEMA],
})
export class AppModule {}`;

/** An Nx workspace on Angular 13. Its root lists the packages, and part of the app is in a library. */
function workspaceApp(files) {
  const workspace = mkdtempSync(join(scratchFolder('workspaces'), 'nx-'));
  linkDependencies(workspace, installed('angular13'));
  writeFiles(workspace, {
    'nx.json': '{}',
    'package.json': JSON.stringify({ dependencies: { '@angular/core': '~13.2.0', rxjs: '~7.5.0' } }),
    'tsconfig.base.json': JSON.stringify({
      compilerOptions: { baseUrl: '.', paths: { '@sample/*': ['libs/*'] } },
    }),
    'libs/second.ts': `import { Component } from '@angular/core';
@Component({ template: '<Button [text]="count" (tap)="add()"></Button>', styleUrls: ['./second.css'] })
export class Second {
  count = 0;
  async add() { await new Promise((later) => setTimeout(later)); this.count++; }
}`,
    'libs/second.css': 'Button { font-size: 21; }',
  });
  return writeFiles(join(workspace, 'apps/mobile'), {
    'package.json': JSON.stringify({ main: './src/main.ts', dependencies: { '@nativescript/core': '*' } }),
    'tsconfig.json': JSON.stringify({ extends: '../../tsconfig.base.json' }),
    'src/polyfills.ts': `import '@nativescript/core/globals';
import '@nativescript/angular/polyfills';
import '@nativescript/zone-js/dist/pre-zone-polyfills';
import 'zone.js';
import '@nativescript/zone-js';`,
    'src/main.ts': `import { platformNativeScript, runNativeScriptAngularApp } from '@nativescript/angular';
import { AppModule } from './root';
runNativeScriptAngularApp({ appModuleBootstrap: () => platformNativeScript().bootstrapModule(AppModule) });`,
    ...files,
  });
}

// eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern
const inWorkspace = (files) => ({ appDir: ({}, use) => use(workspaceApp(files)) });

test.describe('13, in an Nx workspace', () => {
  test.use(inWorkspace({ 'src/root.ts': root() }));

  test('it runs on its own Angular, and a saved stylesheet keeps the state', async ({
    app,
    appDir,
    page,
  }) => {
    await app.tap('next');
    await expectUrl(page, '/second');
    await app.tap('0');
    writeFiles(join(appDir, '../..'), { 'libs/second.css': 'Button { font-size: 33; }' });
    await expect(app.view('1')).toHaveCSS('font-size', '33px', { timeout: 60_000 });
    await app.pressBack();
    await expect(app.view('next')).toBeVisible();
    expect(await page.evaluate(() => 'ɵcompilerFacade' in ng)).toBe(false);
    expect(app.warnings).toEqual([]);
  });
});

const VIEW_ENGINE_LIBRARY = {
  'node_modules/ngx-shout/package.json': '{ "name": "ngx-shout", "main": "index.js" }',
  'node_modules/ngx-shout/index.d.ts': 'export declare class ShoutModule {}',
  'node_modules/ngx-shout/index.js': `var core = require('@angular/core');
function Shout(element) { this.view = element.nativeElement; }
Shout.prototype.ngOnInit = function () { this.view.text += this.shout; };
Shout.decorators = [{ type: core.Directive, args: [{ selector: '[shout]' }] }];
Shout.ctorParameters = function () { return [{ type: core.ElementRef }]; };
Shout.propDecorators = { shout: [{ type: core.Input }] };
function ShoutModule() {}
ShoutModule.decorators = [{ type: core.NgModule, args: [{ declarations: [Shout], exports: [Shout] }] }];
exports.ShoutModule = ShoutModule;`,
};

test.describe('13, with a View Engine library', () => {
  test.use(
    inWorkspace({
      ...VIEW_ENGINE_LIBRARY,
      'src/root.ts': root({ label: 'Label shout="!"', imports: 'ShoutModule' }),
    }),
  );

  test('it runs on the bundled Angular, and says why', async ({ app, appDir }) => {
    await app.tap('next!');
    await app.tap('0');
    await expect(app.view('1')).toHaveCSS('font-size', '21px');
    writeFiles(appDir, { 'src/main.ts': "import '@nativescript/angular/polyfills';" });
    expect((await nsweb('build', appDir)).stderr).toContain(
      'cannot compile the View Engine library ngx-shout',
    );
  });
});

test.describe('13, with a library that is not installed', () => {
  test.use(
    inWorkspace({
      'package.json': JSON.stringify({
        main: './src/main.ts',
        dependencies: { '@nativescript/core': '*', typescript: '*', 'nativescript-shout': '1' },
      }),
      'src/root.ts': root({ imports: 'ShoutModule' }).replace('ngx-shout', 'nativescript-shout/angular'),
    }),
  );

  test('it starts all the same', async ({ app }) => {
    await app.tap('next');
    await expect(app.view('0')).toBeVisible();
  });
});

function oldApp(version, template, members = '', core = '*') {
  return appOf({
    'package.json': JSON.stringify({
      main: 'app/main.ts',
      dependencies: { '@angular/core': version, 'nativescript-angular': version, 'tns-core-modules': core },
    }),
    'app/node_modules/radar/package.json': '{}',
    'app/node_modules/radar/index.android.js': 'exports.Radar = com.example.Radar;',
    'app/node_modules/words/package.json': '{}',
    'app/node_modules/words/index.d.ts':
      "export const enum Word {\n  /** German */\n  Hello = 'Hallo', // and more\n}",
    'app/main.ts': `import { Word } from 'words';
import { platformNativeScriptDynamic, ModalDialogParams, ModalDialogService, NativeScriptModule } from 'nativescript-angular';
import { Radar } from 'radar';
import { Component, Inject, LOCALE_ID, NgModule, OpaqueToken, ReflectiveInjector } from '@angular/core';
import { Page } from 'ui/page';

const WORD = new OpaqueToken('word');
class Greeter { constructor(@Inject(WORD) public word) {} }

@Component({ template: '<StackLayout><Button id="close" (tap)="params.closeCallback(7)"></Button></StackLayout>' })
class Modal {
  constructor(public params: ModalDialogParams, private page: Page, radar: Radar) {}
  ngOnInit() { this.page.getViewById('close').text = 'Close'; }
}

@Component({ selector: 'my-app', template: \`${template}\` })
class Root { ${members} }

@NgModule({
  bootstrap: [Root],
  declarations: [Root, Modal],
  imports: [NativeScriptModule, ,],
  providers: [Radar, { provide: LOCALE_ID, useValue: 'de-DE' }],
})
class AppModule {}

platformNativeScriptDynamic().bootstrapModule(AppModule);`,
  });
}

test.describe('4', () => {
  test.use(
    oldApp(
      '~4.4.0',
      `<ActionBar title="At the root"></ActionBar>
      <StackLayout><Label template="ngFor let n of [1234.5]" text="{{ word }} {{ n | number }}"></Label>
      <Button id="open" (tap)="open($event.object)"></Button>
      <NavigationButton *ngIf="true"></NavigationButton><SegmentedBar [items]="[{ title: 'Plain' }]"></SegmentedBar>
      <StackLayout width="70"><Button text="WWW" horizontalAlignment="center"></Button></StackLayout></StackLayout>`,
      `word = ReflectiveInjector.resolveAndCreate([Greeter, { provide: WORD, useValue: Word.Hello }]).get(Greeter).word;
      constructor(private page: Page, private modals: ModalDialogService) { page.backgroundColor = '#000033'; }
      ngOnInit() { this.page.getViewById('open').text = 'Open'; }
      open(button) { this.modals.showModal(Modal, {}).then((answer) => (button.text = 'Heard ' + answer)); }`,
      '2.5.0',
    ),
  );

  test('the root component and a modal have a Page, and the removed APIs and the locale work', async ({
    app,
    page,
  }) => {
    await expect(app.view('Hallo 1.234,5')).toBeVisible();
    await expect(page).toHaveTitle('At the root');
    await expect(app.view({ type: 'Page' })).toHaveCSS('background-color', 'rgb(0, 0, 51)');
    await app.tap('Open');
    await app.tap('Close');
    await expect(app.view('Heard 7')).toBeVisible();
    expect(app.warnings).toEqual([expect.stringContaining('radar.Radar has no web implementation')]);
  });

  test('a plain object is a segment, and a narrow button keeps its word on one line', async ({
    app,
    page,
  }) => {
    await expect(page.getByRole('radio', { name: 'Plain' })).toBeChecked();
    expect((await app.view('WWW').boundingBox()).height).toBe((await app.view('Open').boundingBox()).height);
  });
});

test.describe('8', () => {
  const tab = (name) => `<TabStripItem><Label text="${name}"></Label></TabStripItem>`;
  const content = (text) =>
    `<TabContentItem><StackLayout><template *ngIf="true"><Label text="${text}"></Label></template></StackLayout></TabContentItem>`;
  const tabs = `<TabStrip>${tab('One')}${tab('Two')}</TabStrip>${content('first')}${content('second')}`;
  test.use(oldApp('~8.2.0', `<BottomNavigation>${tabs}</BottomNavigation>`));

  test('BottomNavigation is an element, and so is template', async ({ app, page }) => {
    await app.tap(page.getByRole('tab', { name: 'Two' }));
    await expect(app.view('second')).toBeVisible();
    await expect(app.view('first')).toBeHidden();
  });
});

test.describe('8, with what View Engine and sloppy mode allowed', () => {
  test.use(
    appOf({
      'package.json': JSON.stringify({
        main: 'app/main.ts',
        dependencies: { 'nativescript-angular': '~8.2.0', 'tns-core-modules': '~6.5.0' },
      }),
      'app/main.ts': `import { Component, Input, NgModule, NO_ERRORS_SCHEMA } from '@angular/core';
import { BrowserModule } from '@angular/platform-browser';
import { NativeScriptModule, NativeScriptRouterModule, platformNativeScriptDynamic, RouterExtensions } from 'nativescript-angular';

@Component({ selector: 'my-step', template: '<Label android:text="Step {{ page }}"></Label>' })
class Step { @Input() page; }

@Component({ template: '<StackLayout><my-step page="two"></my-step></StackLayout>' })
class Home {}

@Component({ selector: 'my-app', template: '<page-router-outlet></page-router-outlet>' })
class Root {
  constructor(router: RouterExtensions) { Promise.resolve().then(() => router.navigate([''])); }
}

const routes = [{ path: '', redirectTo: 'home', pathMatch: 'full' }, { path: 'home', component: Home }];
@NgModule({
  bootstrap: [Root], declarations: [Root, Home, Step], schemas: [NO_ERRORS_SCHEMA],
  imports: [BrowserModule, NativeScriptModule, NativeScriptRouterModule.forRoot(routes)],
})
class AppModule {}

platformNativeScriptDynamic().bootstrapModule(AppModule);`,
    }),
  );

  test('BrowserModule, a second navigation at the start, an input named page and a bound platform attribute work', async ({
    app,
  }) => {
    await expect(app.view('Step two')).toBeVisible();
  });
});

test.describe('6', () => {
  test.use(
    appOf({
      'package.json': JSON.stringify({
        main: 'app/main.ts',
        dependencies: { 'nativescript-angular': '~6.0.0', 'tns-core-modules': '~4.0.0' },
      }),
      'app/main.ts': `import { platformNativeScriptDynamic, NativeScriptModule, registerElement } from 'nativescript-angular';
import { TemplatedItemsComponent } from 'nativescript-angular/directives/templated-items-comp';
import { NativeScriptHttpClientModule } from 'nativescript-angular/http-client';
import { XhrFactory } from '@angular/common/http';
import { Component, ElementRef, IterableDiffers, NgModule } from '@angular/core';
import { ListView } from 'ui/list-view';

registerElement('Choices', () => ListView);

@Component({ selector: 'Choices', template: '<DetachedContainer><Placeholder #loader></Placeholder></DetachedContainer>' })
class Choices extends TemplatedItemsComponent {
  constructor(element: ElementRef, differs: IterableDiffers) { super(element, differs); }
}

@Component({ selector: 'my-app', template: '<Choices [items]="items"><ng-template let-item="item"><Label [text]="item"></Label></ng-template></Choices>' })
class Root {
  items;
  constructor(factory: XhrFactory) { this.items = [typeof factory.build().open]; }
}

@NgModule({ bootstrap: [Root], declarations: [Root, Choices], imports: [NativeScriptModule, NativeScriptHttpClientModule] })
class AppModule {}

platformNativeScriptDynamic().bootstrapModule(AppModule);`,
    }),
  );

  test("a list of the app's own has templates, and XhrFactory is where it was", async ({ app }) => {
    await expect(app.view('function')).toBeVisible();
  });
});

test.describe('7', () => {
  test.use(
    appOf({
      'package.json': JSON.stringify({
        main: 'app/main.ts',
        dependencies: { 'nativescript-angular': '~7.2.0', 'tns-core-modules': '~5.2.0' },
      }),
      // As ngrx is published: ES5 classes that extend those of rxjs, with a compiler's parentheses.
      'node_modules/store/package.json': '{ "module": "index.js" }',
      'node_modules/store/index.js': `import { Injectable } from '@angular/core';
import { BehaviorSubject, Subject } from 'rxjs';
export var Actions = (function (_super) {
  __extends(Actions, _super);
  function Actions() { return _super !== null && _super.apply(this, arguments) || this; }
  Actions.decorators = [{ type: Injectable }];
  return Actions;
})(Subject);
export var Store = (function (_super) {
  __extends(Store, _super);
  function Store(actions) { return _super.call(this, (/** @type {?} */ ('stored'))) || this; }
  Store.decorators = [{ type: Injectable }];
  Store.ctorParameters = function () { return [{ type: Actions }]; };
  return Store;
})(BehaviorSubject);`,
      // As moment is.
      'node_modules/dates/package.json': '{ "main": "index.js", "jsnext:main": "next.js" }',
      'node_modules/dates/index.js': "module.exports = Object.assign(function () {}, { today: 'today' });",
      'node_modules/dates/next.js': "export default { today: 'today' };",
      'app/tone.scss': 'Label { font-size: 23; }',
      'app/tone.android.scss': "@import 'tone'; Label { color: #000044; }",
      'app/home.scss': "@import './tone';",
      'app/app.css': "@import 'C:/gone.css';",
      'app/app.android.scss':
        "@import './edge.scss'; Label { max-height: 1; } .ns-web Label { max-width: 200; }",
      'app/edge.scss': 'Label { margin-left: 90px; }',
      'app/edge.android.scss': 'Label { margin-left: 1; }',
      'app/main.ts': `import { NativeScriptModule, NativeScriptRouterModule, platformNativeScriptDynamic } from 'nativescript-angular';
import { Component, NgModule } from '@angular/core';
import { Router } from '@angular/router';
import * as dates from 'dates';
import * as application from 'application';
import { isAndroid } from 'platform';
import { Page } from 'ui/page';
import { Actions, Store } from 'store';
const Sqlite = require('nativescript-sqlite');

@Component({ template: '<Label [text]="store | async"></Label><Label [text]="day"></Label>', styleUrls: ['./home.scss'] })
class Home {
  constructor(public store: Store, private router: Router, private page: Page) {
    new Sqlite('days').then((db) => db.get('SELECT ?', [dates.today]).then(([day]) => (this.opened = day)));
  }
  async public ngOnInit() {
    if (!isAndroid) { return; }
    application.android.on(application.AndroidApplication.activityBackPressedEvent, () => {});
    this.day = this.opened;
    this.page.id = new URL('http:/127.0.0.2/dishes', location.href).host;
    this.router.navigate(['/']);
    this.page.on('loaded', () => (this.day += ', loaded'));
  }
}

@Component({ selector: 'shell', template: '<page-router-outlet></page-router-outlet>' })
class Shell {}

@Component({ selector: 'ns-app', template: '<shell></shell>' })
class Root {}

@NgModule({
  bootstrap: [Root],
  declarations: [Root, Shell, Home],
  imports: [NativeScriptModule, NativeScriptRouterModule.forRoot([{ path: '', component: Home }])],
  providers: [Actions, Store],
})
class AppModule {}

platformNativeScriptDynamic().bootstrapModule(AppModule);`,
    }),
  );

  test("its day's libraries work, a page starts once it is navigated to, and needs no one view at its top", async ({
    app,
  }) => {
    await expect(app.view('today, loaded')).toBeVisible();
    await expect(app.view('stored')).toHaveCSS('font-size', '23px');
    await expect(app.view('stored')).toHaveCSS('color', 'rgb(0, 0, 68)');
    expect(app.warnings).toEqual([]);
  });

  test('a URL with one slash names a host, as on Android', async ({ app }) => {
    expect(await app.property(app.view({ type: 'Page' }), 'id')).toBe('127.0.0.2');
  });

  test("a length in px is as long as on a phone, whatever the monitor's density", async ({ app }) => {
    expect(await app.view('stored').boundingBox()).toMatchObject({ x: 30 });
  });

  test('a property that its core did not have is passed over, unless it is meant for the web', async ({
    app,
  }) => {
    expect(await app.property(app.view('stored'), 'style.maxHeight')).toBe('auto');
    expect(await app.property(app.view('stored'), 'style.maxWidth')).toBe(200);
  });
});

test.describe('10', () => {
  test.use(
    appOf({
      'package.json': JSON.stringify({
        main: 'app/main.ts',
        dependencies: { '@nativescript/core': '7' },
        devDependencies: { '@angular/core': '~10.1.0', '@nativescript/angular': '~10.1.0' },
      }),
      'app/app.js': null,
      'app/main.ts': `import { Component, NgModule } from '@angular/core';
        import { NativeScriptModule, NativeScriptRouterModule, platformNativeScriptDynamic } from '@nativescript/angular';
        import { Login } from './login/login.component';
        @Component({ selector: 'ns-app', template: '<page-router-outlet></page-router-outlet>' }) class Root {}
        @NgModule({
          bootstrap: [Root],
          declarations: [Root],
          imports: [NativeScriptModule, NativeScriptRouterModule.forRoot([{ path: '', component: Login }])],
        })
        class AppModule {}
        platformNativeScriptDynamic().bootstrapModule(AppModule);`,
      'app/login/login.component.ts': `import { Component } from '@angular/core';
        @Component({ template: '<StackLayout><Label *ngIf="true" text="Sign in"></Label></StackLayout>' }) export class Login {}`,
      'app/login/login.module.ts': `import { NgModule, NO_ERRORS_SCHEMA } from '@angular/core';
        import { NativeScriptCommonModule } from '@nativescript/angular';
        import { Login } from './login.component';
        @NgModule({ declarations: [Login], imports: [NativeScriptCommonModule], schemas: [NO_ERRORS_SCHEMA] }) export class LoginModule {}`,
    }),
  );

  test('a component has the directives of its module, though nothing imports that module', async ({
    app,
  }) => {
    await expect(app.view('Sign in')).toBeVisible();
  });
});
