// An app's own Android and iOS code: on the web, and when it is told that it is on a device.
import { expect, test } from 'nsweb/testing';
import { appOf, nsweb, writeApp } from '../support/apps.ts';
import { tryBuild } from '../support/build.ts';

/** Code, and what it gives on a device. */
const VALUES = [
  ["Base64.encodeToString(new java.lang.String('é?>').getBytes('UTF-8'), Base64.DEFAULT)", 'w6k/Pg==\n'],
  [
    "Base64.encodeToString(new java.lang.String('é?>').getBytes(), Base64.URL_SAFE | Base64.NO_WRAP | Base64.NO_PADDING)",
    'w6k_Pg',
  ],
  ["String(new java.lang.String(Base64.decode('w6k=', 0), java.nio.charset.StandardCharsets.UTF_8))", 'é'],
  [
    "[...new java.lang.String('é').getBytes(), new java.lang.String('hello').hashCode()]",
    [-61, -87, 99162322],
  ],
  [
    'java.util.UUID.randomUUID().toString()',
    expect.stringMatching(/^[\da-f]{8}-[\da-f]{4}-4[\da-f]{3}-[89ab][\da-f]{3}-[\da-f]{12}$/),
  ],
  [
    "((list) => (list.add('a'), list.add(0, 'b'), [list.size(), list.get(1), String(list)]))(new java.util.ArrayList())",
    [2, 'a', '[b, a]'],
  ],
  [
    "((map) => [map.put('k', 1), map.put('k', 2), map.get('k'), map.get('none')])(new java.util.HashMap())",
    [null, 1, 2, null],
  ],
  ["[android.graphics.Color.parseColor('#ff0000'), android.graphics.Color.WHITE]", [-65536, -1]],
  [
    "((uri) => [uri.getHost(), uri.getLastPathSegment(), uri.getQueryParameter('q'), uri.getPort()])(android.net.Uri.parse('shop://Orders/a/b%20c?q=1%262'))",
    ['Orders', 'b c', '1&2', -1],
  ],
  [
    'android.os.Build.VERSION.SDK_INT >= android.os.Build.VERSION_CODES.LOLLIPOP && android.os.Build.VERSION_CODES.TIRAMISU',
    33,
  ],
  [
    "((file) => [file.exists(), file.createNewFile(), File.exists(file.getAbsolutePath()), file.getParentFile().list(), file.delete()])(new java.io.File(android.os.Environment.getExternalStoragePublicDirectory(android.os.Environment.DIRECTORY_DOWNLOADS), 'a.txt'))",
    [false, true, true, ['a.txt'], true],
  ],
  [
    "((prefs) => (prefs.edit().putInt('n', 3).apply(), prefs.edit().putInt('n', 4), [prefs.getInt('n', 0), prefs.getString('none', 'else'), ApplicationSettings.hasKey('n')]))(Utils.android.getApplicationContext().getSharedPreferences('mine', 0))",
    [3, 'else', false],
  ],
  [
    'Utils.ad.getApplicationContext().getPackageManager().getPackageInfo(Application.android.packageName, 0).versionName',
    '2.5.0',
  ],
  [
    "NSString.stringWithString('é').dataUsingEncoding(NSUTF8StringEncoding).base64EncodedStringWithOptions(0)",
    'w6k=',
  ],
  [
    "String(NSString.alloc().initWithDataEncoding(NSData.alloc().initWithBase64EncodedStringOptions('w6k=', 0), NSUTF8StringEncoding))",
    'é',
  ],
  ["NSData.alloc().initWithBase64EncodedStringOptions('no!', 0)", null],
  ['NSUUID.UUID().UUIDString', expect.stringMatching(/^[\dA-F-]{36}$/)],
  [
    "((url) => [url.scheme, url.host, url.path, url.query])(NSURL.URLWithString('shop://orders/7/?a=b'))",
    ['shop', 'orders', '/7', 'a=b'],
  ],
  [
    "((array) => (array.addObject('b'), [array.count, array.objectAtIndex(1)]))(NSMutableArray.arrayWithArray(['a']))",
    [2, 'b'],
  ],
  ["NSDictionary.dictionaryWithObjectForKey(1, 'k').objectForKey('k')", 1],
  ["NSBundle.mainBundle.objectForInfoDictionaryKey('CFBundleShortVersionString')", '2.5.0'],
  [
    "(NSUserDefaults.standardUserDefaults.setObjectForKey('x', 'shared'), ApplicationSettings.getString('shared'))",
    'x',
  ],
  ['UIDevice.currentDevice.userInterfaceIdiom === UIUserInterfaceIdiom.Phone', true],
];

const FILES = {
  'package.json': JSON.stringify({
    main: 'app/app.js',
    version: '2.5.0',
    dependencies: { '@nativescript/core': '*' },
  }),
  'app/app.js': `import { Application } from '@nativescript/core';
    import './side';
    globalThis.log = [];
    Application.run({ moduleName: 'app-root' });`,
  'app/side.js': "globalThis.side = 'plain';",
  'app/side.android.js': `import { AndroidApplication, Application } from '@nativescript/core';
    globalThis.side = 'android';
    for (const name of [AndroidApplication.activityCreatedEvent, 'activityResumed']) Application.android.on(name, () => log.push(name));
    Application.on('resume', (args) => log.push(args.android.getIntent().getAction()));
    Application.android.on(Application.android.activityNewIntentEvent, ({ activity }) => log.push(activity.getIntent().getData()?.getHost()));
    Application.android.on(AndroidApplication.activityBackPressedEvent, (args) => (log.push('back'), (args.cancel = true)));`,
  'app/side.ios.ts': `import { Application } from '@nativescript/core';
    globalThis.side = 'ios';
    @NativeClass()
    class Delegate extends UIResponder {
      static ObjCProtocols = [UIApplicationDelegate];
      applicationDidFinishLaunchingWithOptions() { log.push('launched'); }
      applicationOpenURLOptions(_app, url) { log.push(url.host); }
    }
    Application.ios.delegate = Delegate;
    globalThis.hadRootView = !!Application.getRootView();`,
  'app/main-page.xml': `<Page loaded="onLoaded"><ActionBar title="Home" /><StackLayout>
    <Label id="label" text="Centred" height="100" /><Button id="button" text="Mixed" /><TextField id="field" />
    <WebView id="terms" height="100" /></StackLayout></Page>`,
  'app/main-page.js': `import { Application, ApplicationSettings, Color, Device, File, isAndroid, isIOS, Utils } from '@nativescript/core';
    const { Base64 } = android.util;
    let page;
    export const onLoaded = ({ object }) => (page = object);
    globalThis.values = () => [${VALUES.map(([code]) => code).join(',\n')}];
    globalThis.facts = () => [isAndroid, isIOS, __ANDROID__, __APPLE__, global.isAndroid, __WEB__, Device.os, side, !!page.android, !!page.ios, !!Application.android];
    globalThis.push = () => page.frame.navigate('main-page');
    globalThis.asAndroid = () => {
      const { Intent } = android.content;
      page.getViewById('label').android.setGravity(android.view.Gravity.CENTER);
      page.getViewById('button').nativeView.setAllCaps(false);
      page.getViewById('terms').android.loadData('<p>Terms</p>', 'text/html', 'utf-8');
      page.getViewById('field').android.clearFocus();
      android.widget.Toast.makeText(Application.android.context, 'Saved', android.widget.Toast.LENGTH_LONG).show();
      const activity = Application.android.foregroundActivity;
      activity.getWindow().setStatusBarColor(new Color('#123456').android);
      activity.startActivity(new Intent(Intent.ACTION_DIAL, android.net.Uri.parse('tel:123')));
      activity.startActivity(new Intent(Intent.ACTION_VIEW, android.net.Uri.parse('javascript:alert(1)')));
      activity.startActivity(Intent.createChooser(new Intent(Intent.ACTION_SEND).putExtra(Intent.EXTRA_TEXT, 'Look'), 'Share'));
      activity.startActivity(new Intent(Intent.ACTION_SENDTO).setData(android.net.Uri.parse('mailto:a@b.test')).putExtra(Intent.EXTRA_SUBJECT, 'A & B'));
      activity.finish();
      page.getViewById('label').android.setElevation(2);
    };
    globalThis.asIos = () => {
      UIApplication.sharedApplication.openURL(NSURL.URLWithString('tel:123'));
      page.frame.ios.controller.navigationBar.barStyle = UIBarStyle.Black;
      page.ios.view.endEditing(true);
      return String(NSUTF32LittleEndianStringEncoding);
    };`,
};

test.use(appOf(FILES));

const reportsOf = (app) =>
  app.warnings.map((text) => /^\[nsweb\] (?:\S+:\d+: )?(.*?) has no/.exec(text)?.[1] ?? text);

async function expectAndroidCode({ app, device, page }) {
  await app.tap({ id: 'field' });
  await page.evaluate(() => asAndroid());
  await expect(page.getByRole('status')).toHaveText('Saved');
  await expect(app.view('Mixed')).toHaveCSS('text-transform', 'none');
  await expect(page.frameLocator('iframe').getByText('Terms')).toBeVisible();
  await expect(page.locator('input:focus')).toHaveCount(0);
  await expect(page.locator('meta[name=theme-color]')).toHaveAttribute('content', /^rgb\(18 52 86\b/);
  const offCentre = await app.view('Centred').evaluate((label) => {
    const range = document.createRange();
    range.selectNodeContents(label);
    const [box, text] = [label, range].map((each) => each.getBoundingClientRect());
    return Math.hypot(
      box.left + box.right - text.left - text.right,
      box.top + box.bottom - text.top - text.bottom,
    );
  });
  expect(offCentre).toBeLessThan(4);
  await expect
    .poll(() => device.outbox.map(({ url, text }) => url ?? text))
    .toEqual(['tel:123', 'Look', 'mailto:a@b.test?subject=A%20%26%20B']);
  expect(reportsOf(app)).toEqual([
    'The Intent android.intent.action.VIEW',
    'android.app.Activity.finish',
    expect.stringMatching(/android\.setElevation$/),
  ]);
}

test('on the web the commonest native APIs give what they do on a device, and the rest report themselves', async ({
  app,
  device,
  page,
}) => {
  expect(await page.evaluate(() => values())).toEqual(VALUES.map(([, value]) => value));
  expect(await page.evaluate(() => facts())).toEqual([
    false,
    false,
    false,
    false,
    false,
    true,
    'Web',
    'plain',
    false,
    false,
    false,
  ]);
  await expectAndroidCode({ app, device, page });
  await expect(app.openLink('shop://orders')).rejects.toThrow("platform: 'android'");
});

test.describe(() => {
  test.use({ platform: 'android', mode: 'build' });

  test("as Android the app is told so, and gets its activity's events, Back and links", async ({
    app,
    appUrl,
    device,
    page,
  }) => {
    expect(await page.evaluate(() => facts())).toEqual([
      true,
      false,
      true,
      false,
      true,
      true,
      'Android',
      'android',
      true,
      false,
      true,
    ]);
    await expectAndroidCode({ app, device, page });
    await app.open(`${appUrl}?link=shop://first`);
    await app.openLink('shop://second');
    await page.evaluate(() => push());
    await app.settle();
    await app.pressBack();
    expect(await page.evaluate(() => log)).toEqual([
      'activityCreated',
      'activityResumed',
      'android.intent.action.VIEW',
      'first',
      'second',
      'back',
    ]);
    expect(
      await app.view({ type: 'Frame' }).evaluate((frame) => [...__nsweb.viewOf(frame).cssClasses]),
    ).toEqual(expect.arrayContaining(['ns-android', 'ns-web']));
  });
});

test.describe(() => {
  test.use({ platform: 'ios', systemBars: true });

  test('as iOS the app is told so, and its delegate hears of the launch and of links', async ({
    app,
    appUrl,
    device,
    page,
  }) => {
    await app.open(`${appUrl}?link=shop://first`);
    expect(await page.evaluate(() => facts())).toEqual([
      false,
      true,
      false,
      true,
      false,
      true,
      'iOS',
      'ios',
      false,
      true,
      false,
    ]);
    await app.openLink('shop://second');
    expect(await page.evaluate(() => [log, hadRootView])).toEqual([['launched', 'first', 'second'], false]);
    await app.tap({ id: 'field' });
    expect(await page.evaluate(() => asIos())).toBe('');
    await expect(page.locator('input:focus')).toHaveCount(0);
    await expect(page.locator('[data-text=light]')).toHaveCount(1);
    await expect.poll(() => device.outbox).toMatchObject([{ url: 'tel:123' }]);
    expect(reportsOf(app)).toEqual(['NSUTF32LittleEndianStringEncoding']);
  });
});

test('check lists only the native code that a platform reaches and nsweb lacks, and offers the option', async () => {
  const app = writeApp({
    'app/main-page.js': `import { isAndroid } from '@nativescript/core';
      export function onLoaded({ object }) {
        if (isAndroid) object.android.setElevation(java.util.UUID.randomUUID());
        else object.ios.layer.shadowRadius = NSUUID.UUID();
      }`,
  });
  const check = async (...options) => JSON.parse((await nsweb('check', app, '--json', ...options)).stdout);
  expect(await check()).toMatchObject({
    findings: [
      { name: 'object.ios.layer.shadowRadius', remedy: expect.stringContaining('--platform android') },
    ],
    platformTests: ['app/main-page.js:3'],
  });
  expect(await check('--platform', 'android')).toEqual({
    findings: [
      expect.objectContaining({
        name: 'object.android.setElevation',
        remedy: expect.not.stringContaining('Guard'),
      }),
    ],
  });
  const torn = writeApp({ 'nsweb.config.js': "module.exports = { platform: 'android', look: 'ios' };" });
  expect((await tryBuild(torn)).stderr).toContain('The platform android cannot have the ios look');
});
