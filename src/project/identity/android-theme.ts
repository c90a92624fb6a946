/** Resolves the theme of the app's activity, by day or by night, into what each widget needs of it. */
import { AndroidValues, type Style } from './android-values.ts';
import { childrenOf, readElements, type Resources, type XmlElement } from './native-resources.ts';
import { isDarkTheme, platformTheme } from './platform-themes.ts';

export interface AndroidTheme {
  isDark: boolean;
  /** By the name of the CSS variable that carries each, less its `--ns-`. */
  colors: Record<string, string>;
  /** Undefined where it is Android's own, which depends on the screen. */
  barHeightDip?: number;
  barPaddingTopDip: number;
  barElevationDip: number;
  hasCapitalButtons: boolean;
  hasCalendar: boolean;
  hasClock: boolean;
  hasTranslucentStatusBar: boolean;
  hasLightStatusBar: boolean;
  /** What the window does when the keyboard comes up. */
  softInput: 'resize' | 'pan' | 'nothing' | 'unspecified';
}

const STOCK_TOOLBAR = { 'android:background': '?colorPrimary', 'android:elevation': '4dp' };
const USUAL_BAR_DIP = 56;

/** What NativeScript's CLI gives an app that has no styles, with any of its colours that the app has. */
function stockTheme(values: AndroidValues): Style {
  const color = (name: string, stock: string): string => values.resolve(`@color/ns_${name}`) ?? stock;
  return {
    base: 'Theme.AppCompat.Light.NoActionBar',
    items: {
      colorPrimary: color('primary', '#f5f5f5'),
      colorPrimaryDark: color('primaryDark', '#757575'),
      colorAccent: color('accent', '#65adf1'),
    },
  };
}

/** The activity starts in the splash's theme, and names the one that it changes to. */
function readManifest(resources: Resources): { themes: string[]; softInputMode: string } {
  const elements = readElements(resources, 'Android/{,src/main/}AndroidManifest.xml');
  const attribute = (element: XmlElement | undefined, name: string): string =>
    element?.attributes[`android:${name}`] ?? '';
  const change = elements.find((element) => attribute(element, 'name') === 'SET_THEME_ON_LAUNCH');
  const activities = elements.filter(({ name }) => name === 'activity');
  const activity = activities.find((each) => change && childrenOf(each).includes(change)) ?? activities[0];
  const application = elements.find(({ name }) => name === 'application');
  return {
    themes: [attribute(change, 'resource'), attribute(activity, 'theme'), attribute(application, 'theme')],
    softInputMode: [activity, application].map((each) => attribute(each, 'windowSoftInputMode')).join(),
  };
}

export function readAndroidTheme(resources: Resources, isNight: boolean): AndroidTheme {
  const values = new AndroidValues(resources, isNight);
  const { themes, softInputMode } = readManifest(resources);
  const name = themes.find(Boolean) ?? 'AppTheme';
  const named = values.style(name) ?? (/\bTheme\./.test(name) ? { base: name, items: {} } : undefined);
  const own = named ?? stockTheme(values);
  const inherited = platformTheme(own.base, isNight);
  const theme = { ...inherited, ...own.items };

  const styleOf = (attribute: string): Style['items'] =>
    values.style(values.resolve(theme[attribute], theme))?.items ?? {};
  const first = (...texts: (string | undefined)[]): string | undefined =>
    texts.map((text) => values.resolve(text, theme)).find(Boolean);
  const dips = (text: string | undefined): number | undefined =>
    /^[\d.]+(dp|dip|sp)$/.test(first(text) ?? '') ? parseFloat(first(text)!) : undefined;
  /** The last is an attribute that the platform's theme has, in case the app's reference leads nowhere. */
  const color = (...texts: (string | undefined)[]): string =>
    texts.map((text) => values.color(text, theme)).find(Boolean) ?? values.color(texts.at(-1), inherited)!;

  const isDark = isDarkTheme(own.base, isNight);
  const isStock = !named;
  const toolbar: Style['items'] = isStock ? STOCK_TOOLBAR : styleOf('toolbarStyle');
  const title = values.style(toolbar.titleTextAppearance)?.items ?? {};
  const button = styleOf('android:buttonStyle');
  const buttonText = styleOf('android:textAppearanceButton');
  const dialog = styleOf('android:alertDialogTheme');
  const barHeightDip = dips(toolbar['android:minHeight']) ?? dips('?actionBarSize');
  const isSpinner = (picker: string): boolean =>
    isStock || first(styleOf(`android:${picker}Style`)[`android:${picker}Mode`]) === 'spinner';
  const capitals = [button, theme, buttonText].map((items) => items['android:textAllCaps']);
  const softInput = /adjust(Resize|Pan|Nothing)/.exec(softInputMode + theme['android:windowSoftInputMode']);

  return {
    isDark,
    colors: {
      surface: color('?android:windowBackground', '?android:colorBackground'),
      'surface-raised': color('?android:colorBackgroundFloating'),
      text: color('?android:textColorPrimary'),
      'text-muted': color('?android:textColorSecondary'),
      'label-text': color('?android:textColor', '?android:textColorTertiary'),
      'field-text': color('?android:editTextColor'),
      hint: color('?android:textColorHint'),
      primary: color('?colorPrimary'),
      // AppCompat's primary colour is often a pale one for bars, so there Material's widgets take the accent.
      'material-primary': color(theme.colorOnPrimary && '?colorPrimary', '?android:colorAccent'),
      'material-on-primary': color('?colorOnPrimary', isDark ? '#000' : '#fff'),
      accent: color('?android:colorAccent'),
      control: color('?android:colorControlNormal'),
      active: color('?android:colorControlActivated'),
      button: color(button['android:backgroundTint'], '?android:colorButtonNormal'),
      'on-button': color(button['android:textColor'], '?android:textColor', '?android:textColorPrimary'),
      bar: color(toolbar['android:background'], '@null'),
      'bar-title': color(toolbar.titleTextColor, title['android:textColor'], '?android:textColorPrimary'),
      'bar-item': color('?actionMenuTextColor'),
      dialog: color(dialog['android:background'], '?android:colorBackgroundFloating'),
      'dialog-accent': color(dialog['android:colorAccent'], dialog.colorAccent, '?android:colorAccent'),
      'status-bar': color('?android:statusBarColor'),
      'navigation-bar': color('?android:navigationBarColor'),
    },
    barHeightDip: barHeightDip === USUAL_BAR_DIP ? undefined : barHeightDip,
    barPaddingTopDip: dips(toolbar['android:paddingTop']) ?? 0,
    barElevationDip: dips(toolbar['android:elevation']) ?? 0,
    hasCapitalButtons: first(...capitals) !== 'false',
    hasCalendar: !isSpinner('datePicker'),
    hasClock: !isSpinner('timePicker'),
    hasTranslucentStatusBar: first('?android:windowTranslucentStatus') === 'true',
    hasLightStatusBar: first('?android:windowLightStatusBar') === 'true',
    softInput: (softInput?.[1].toLowerCase() ?? 'unspecified') as AndroidTheme['softInput'],
  };
}
