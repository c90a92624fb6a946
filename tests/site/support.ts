// An app with tabs, pages that show their context, and a long text, built with the setting `urls`.
import { appOf } from '../support/apps.ts';
import { solidPng } from '../support/png.ts';

export const DESCRIPTION = '"><script>globalThis.ran = true</script> 100%MODE%';
const RESOURCES = 'App_Resources/Android/src/main/res';

const page = (name) => ({
  [`app/${name}.xml`]: `<Page navigatingTo="arrive"><ActionBar title="${name}" backgroundColor="#3080c0" /><Label id="says" /></Page>`,
  [`app/${name}.js`]: `exports.arrive = ({ object, context }) => {
    if (localStorage.broken === '${name}') throw new Error('out of order');
    object.content.text = '${name}' + (context?.id === undefined ? '' : ' ' + context.id);
  };`,
});

const tab = (name) =>
  `<TabViewItem title="${name}"><Frame id="in-${name}" defaultPage="${name}" /></TabViewItem>`;

export const SITE_FILES = {
  'nsweb.config.js': `module.exports = ${JSON.stringify({
    urls: { pages: { 'shop/item': { id: 'number' }, search: ['id'], c: [] }, waitAt: ['sign-in'] },
    lang: 'pt-BR',
    description: DESCRIPTION,
    siteUrl: 'https://example.com/my-app',
  })};`,
  'app/app.js': `global.ns = require('@nativescript/core');
    global.go = (moduleName, entry) => ns.Frame.topmost().navigate({ moduleName, ...entry });
    ns.Application.run({ moduleName: localStorage.root ?? 'app-root' });`,
  'app/app-root.xml': `<TabView id="tabs" androidTabsPosition="bottom">${['a', 'b', 'c'].map(tab).join('')}</TabView>`,
  'app/login-root.xml': '<Frame defaultPage="login" />',
  'app/gate-root.xml': `<GridLayout rows="*, auto"><Frame loaded="begin" /><Button row="1" text="Menu" tap="toTerms" /></GridLayout>`,
  'app/gate-root.js': `exports.begin = ({ object }) => object.navigate(localStorage.first);
    exports.toTerms = () => go('terms', { clearHistory: true });`,
  'app/splash.xml': '<Page navigatedTo="goOn" />',
  'app/splash.js': "exports.goOn = () => setTimeout(() => go('account', { clearHistory: true }), 200);",
  'app/sign-in.xml': '<Page><Button text="Sign in" tap="enter" /></Page>',
  'app/welcome.xml': '<Page codeFile="sign-in"><Button text="Enter" tap="enter" /></Page>',
  'app/password.xml': '<Page><TextField secure="true" /></Page>',
  'app/sign-in.js': "exports.enter = () => go('account', { clearHistory: true });",
  'app/terms.xml': `<Page loaded="fill"><ActionBar title="Terms"><ActionItem text="Share" android.position="popup" /></ActionBar>
    <ScrollView id="terms"><StackLayout id="clauses" /></ScrollView></Page>`,
  'app/terms.js': `exports.fill = ({ object }) => {
    for (let index = 0; index < 150; index++)
      object.getViewById('clauses').addChild(Object.assign(new ns.Label(), { text: 'clause ' + index, height: 40 }));
  };`,
  'app/form.xml':
    '<Page><GridLayout id="form" rows="*, auto"><TextField id="field" row="1" fontSize="12" keyboardType="number" /></GridLayout></Page>',
  ...Object.assign({}, ...['a', 'b', 'c', 'login', 'account', 'search', 'shop/item'].map(page)),
  [`${RESOURCES}/drawable-nodpi/splash_screen.xml`]: `<layer-list>
    <item><bitmap android:gravity="fill" android:src="@drawable/background" /></item>
    <item><bitmap android:gravity="center" android:src="@drawable/logo" /></item></layer-list>`,
  [`${RESOURCES}/drawable-mdpi/background.png`]: solidPng(4, 4, [10, 20, 30]),
  [`${RESOURCES}/drawable-xhdpi/logo.png`]: solidPng(200, 100),
  [`${RESOURCES}/mipmap-xhdpi/ic_launcher.png`]: solidPng(96, 96),
};

export const siteApp = { ...appOf(SITE_FILES), mode: 'build' };

/** What the pages that the user can reach say. */
export const saying = (page) => page.locator('.ns-page:not([inert], [inert] *) > .ns-text');

export async function run(app, code, arg) {
  await app.page.evaluate(code, arg);
  await app.settle();
}

/** Moves through the browser's history, and waits for the app's answer. */
export function travel(app, steps) {
  return run(
    app,
    (by) =>
      new Promise(
        (resolve) => (addEventListener('popstate', () => resolve(), { once: true }), history.go(by)),
      ),
    steps,
  );
}

export async function reload(app) {
  await app.page.reload();
  await app.settle();
}
