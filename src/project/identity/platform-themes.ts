/** The attributes that Android's own themes give, as far as the widgets that core makes use them. */

type Items = Record<string, string>;

/** As AppCompat does, each of its attributes passes its value on to the framework's of the same name. */
const PASSED_ON = [
  'colorPrimary',
  'colorPrimaryDark',
  'colorAccent',
  'colorControlNormal',
  'colorControlActivated',
  'colorButtonNormal',
  'actionBarSize',
];

const SHARED: Items = {
  ...Object.fromEntries(PASSED_ON.map((name) => [`android:${name}`, `?${name}`])),
  colorControlNormal: '?android:textColorSecondary',
  colorControlActivated: '?android:colorAccent',
  actionBarSize: '56dp',
  actionMenuTextColor: '?android:textColorPrimary',
  'android:editTextColor': '?android:textColorPrimary',
  'android:windowBackground': '?android:colorBackground',
  'android:statusBarColor': '?android:colorPrimaryDark',
  'android:navigationBarColor': '#000',
};

/** By attribute, the light value and the dark one. */
type Family = Record<string, [light: string, dark: string]>;

const APP_COMPAT: Family = {
  colorPrimary: ['#f5f5f5', '#212121'],
  colorPrimaryDark: ['#757575', '#000'],
  colorAccent: ['#008577', '#80cbc4'],
  colorButtonNormal: ['#d6d7d7', '#5a595b'],
  'android:colorBackground': ['#fafafa', '#303030'],
  'android:colorBackgroundFloating': ['#fff', '#424242'],
  'android:textColorPrimary': ['#de000000', '#fff'],
  'android:textColorSecondary': ['#99000000', '#b3ffffff'],
  'android:textColorTertiary': ['#8a000000', '#b3ffffff'],
  'android:textColorHint': ['#99000000', '#80ffffff'],
};

const MATERIAL_COMPONENTS: Family = {
  ...APP_COMPAT,
  colorPrimary: ['#6200ee', '#ba86fc'],
  colorPrimaryDark: ['#3700b3', '#000'],
  colorPrimaryVariant: ['#3700b3', '#3700b3'],
  colorOnPrimary: ['#fff', '#000'],
  colorSecondary: ['#03dac6', '#03dac6'],
  colorAccent: ['?colorSecondary', '?colorSecondary'],
  colorSurface: ['#fff', '#121212'],
  colorOnSurface: ['#000', '#fff'],
  'android:colorBackground': ['#fff', '#121212'],
};

const MATERIAL_3: Family = {
  ...MATERIAL_COMPONENTS,
  actionBarSize: ['64dp', '64dp'],
  colorPrimary: ['#6750a4', '#d0bcff'],
  colorPrimaryDark: ['?colorPrimary', '?colorPrimary'],
  colorPrimaryVariant: ['?colorPrimary', '?colorPrimary'],
  colorOnPrimary: ['#fff', '#381e72'],
  colorSecondary: ['#625b71', '#ccc2dc'],
  colorSurface: ['#fef7ff', '#141218'],
  colorOnSurface: ['#1d1b20', '#e6e0e9'],
  colorOnSurfaceVariant: ['#49454f', '#cac4d0'],
  'android:colorBackground': ['#fef7ff', '#141218'],
  'android:textColorPrimary': ['?colorOnSurface', '?colorOnSurface'],
  'android:textColorSecondary': ['?colorOnSurfaceVariant', '?colorOnSurfaceVariant'],
  'android:textColorTertiary': ['?colorOnSurfaceVariant', '?colorOnSurfaceVariant'],
};

/** A theme that a plugin's library defines is not known here, and is taken for a light one. */
export function isDarkTheme(name: string, isNight: boolean): boolean {
  if (name.includes('.DayNight')) return isNight;
  return /\bTheme\.(AppCompat|Material|Design|DeviceDefault|Holo)/.test(name) && !name.includes('.Light');
}

export function platformTheme(name: string, isNight: boolean): Items {
  const isMaterial = name.includes('MaterialComponents') && !name.includes('.Bridge');
  const family = name.includes('Material3') ? MATERIAL_3 : isMaterial ? MATERIAL_COMPONENTS : APP_COMPAT;
  const mode = Number(isDarkTheme(name, isNight));
  const own = Object.entries(family).map(([attribute, values]) => [attribute, values[mode]]);
  return { ...SHARED, ...Object.fromEntries(own) };
}
