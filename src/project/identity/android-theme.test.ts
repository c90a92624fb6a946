import { expect, test } from '@playwright/test';
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { readAndroidTheme } from './android-theme.ts';

/** `files` are by their path under `res`, and hold what goes inside `<resources>` unless they are whole. */
function themeOf(files: Record<string, string>, isNight = false) {
  const resourcesDir = test.info().outputPath();
  for (const [name, xml] of Object.entries(files)) {
    const file = join(resourcesDir, 'Android/src/main/res', name);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, name.startsWith('values') ? `<resources>${xml}</resources>` : xml);
  }
  return readAndroidTheme({ resourcesDir }, isNight);
}

const style = (name, parent, items = {}) =>
  `<style name="${name}"${parent ? ` parent="${parent}"` : ''}>${Object.entries(items)
    .map(([item, value]) => `<item name="${item}">${value}</item>`)
    .join('')}</style>`;
const LIGHT = 'Theme.AppCompat.Light.NoActionBar';
const app = (items, parent = LIGHT) => style('AppTheme', parent, items);
const accent = (value) => `<color name="brand">${value}</color>`;

const CASES: Record<string, [files: Record<string, string>, day: object, night?: object]> = {
  "no resources give the CLI's theme": [
    {},
    {
      colors: { accent: '#65adf1', bar: '#f5f5f5', 'status-bar': '#757575' },
      hasCalendar: false,
      hasClock: false,
    },
    { isDark: false },
  ],
  'a theme with no picker styles has a calendar and a clock, and no toolbar style a clear bar': [
    { 'values/styles.xml': app({}) },
    { colors: { accent: '#008577', bar: '#00000000' }, hasCalendar: true, hasClock: true },
  ],
  'references are followed through colours, attributes and selectors of any name': [
    {
      'values/any.xml':
        app({
          colorPrimary: '@color/a',
          colorAccent: '?attr/colorPrimary',
          colorButtonNormal: '@color/states',
        }) + '<color name="a">@color/b</color><item type="color" name="b">#8f00</item>',
      'color/states.xml':
        '<selector><item android:state_pressed="true" android:color="#111" /><item android:color="@android:color/white" /></selector>',
    },
    { colors: { accent: '#ff000088', active: '#ff000088', button: '#ffffff' } },
  ],
  'the highest version that the phone has wins, and night beats any version': [
    {
      'values/a.xml': app({ colorAccent: '@color/brand' }) + accent('#111'),
      'values-v21/a.xml': accent('#222'),
      'values-v29/a.xml': accent('#333'),
      'values-v99/a.xml': accent('#444'),
      'values-night/a.xml': accent('#555'),
      'values-fr/a.xml': accent('#666'),
      'values-sw600dp/a.xml': accent('#777'),
    },
    { colors: { accent: '#333333' } },
    { colors: { accent: '#555555' }, isDark: false },
  ],
  'a style of a later folder replaces the earlier one, and may extend another by its dotted name': [
    {
      'values/a.xml':
        app({ colorPrimary: '#111' }) + style('Base', LIGHT, { colorAccent: '#222' }) + style('Base.New'),
      'values-v21/a.xml': app({}, '@style/Base.New'),
    },
    { colors: { primary: '#f5f5f5', accent: '#222222' } },
  ],
  'DayNight follows the system': [
    { 'values/a.xml': app({}, 'Theme.AppCompat.DayNight.NoActionBar') },
    { isDark: false, colors: { surface: '#fafafa', button: '#d6d7d7' } },
    { isDark: true, colors: { surface: '#303030', text: '#ffffff' } },
  ],
  'a theme that is not Light is dark': [
    { 'values/a.xml': app({}, 'Theme.AppCompat.NoActionBar') },
    { isDark: true },
  ],
  "MaterialComponents' accent is its secondary colour": [
    { 'values/a.xml': app({ colorSecondary: '#123456' }, 'Theme.MaterialComponents.Light.NoActionBar') },
    { colors: { accent: '#123456', 'material-primary': '#6200ee', surface: '#ffffff' } },
  ],
  'Material 3 has a higher bar, and text in its own colours': [
    { 'values/a.xml': app({ colorOnSurface: '#010203' }, 'Theme.Material3.DayNight.NoActionBar') },
    { barHeightDip: 64, colors: { text: '#010203', accent: '#625b71' } },
  ],
  'the manifest names the theme and what the keyboard does': [
    {
      '../AndroidManifest.xml': `<manifest><application android:theme="@style/AppTheme">
        <activity android:theme="@style/Splash" android:windowSoftInputMode="stateHidden|adjustPan">
          <meta-data android:name="SET_THEME_ON_LAUNCH" android:resource="@style/Own" />
        </activity></application></manifest>`,
      'values/a.xml': app({ colorAccent: '#111' }) + style('Own', LIGHT, { colorAccent: '#222' }),
    },
    { colors: { accent: '#222222' }, softInput: 'pan' },
  ],
  "the toolbar's, the button's and the dialog's styles are read": [
    {
      'values/a.xml':
        app({
          toolbarStyle: '@style/Bar',
          'android:buttonStyle': '@style/Plain',
          'android:alertDialogTheme': '@style/Ask',
        }) +
        style('Bar', '', {
          'android:background': '#111',
          titleTextColor: '#eee',
          'android:paddingTop': '@dimen/top',
        }) +
        style('Plain', '', { 'android:textAllCaps': 'false' }) +
        style('Ask', '', { colorAccent: '#222' }) +
        '<dimen name="top">24dp</dimen>',
    },
    {
      colors: { bar: '#111111', 'bar-title': '#eeeeee', 'dialog-accent': '#222222' },
      barPaddingTopDip: 24,
      hasCapitalButtons: false,
    },
  ],
  "a reference that leads nowhere, or in a circle, leaves Android's own value": [
    {
      'values/a.xml':
        app({ colorAccent: '@color/brand', colorPrimary: '@color/gone' }) + accent('@color/brand'),
    },
    { colors: { accent: '#008577', primary: '#f5f5f5' } },
  ],
};

for (const [name, [files, day, night]] of Object.entries(CASES)) {
  test(name, () => {
    expect(themeOf(files)).toMatchObject({ ...day });
    if (night) expect(themeOf(files, true)).toMatchObject({ ...night });
  });
}
