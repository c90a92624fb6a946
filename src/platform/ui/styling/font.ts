/** Core's Font, and its form in CSS. */
import { getFontScale } from '@nativescript/core/accessibility/accessibility-common';
import { Font as FontBase, parseFontFamily } from '@nativescript/core/ui/styling/font-common';
import type {
  FontStyleType,
  FontVariationSettingsType,
  FontWeightType,
} from '@nativescript/core/ui/styling/font-interfaces';
import { cssString } from '../../../engine/dom.ts';
import { reportAbsent } from '../../absent/report.ts';
import { DEFAULT_FONT_FAMILY, DRAWS_ANDROID } from '../../look/look.ts';
import { SCALE } from '../../platform/screen/index.ts';

export {
  FontStyle,
  FontVariationSettings,
  FontWeight,
  parseFont,
} from '@nativescript/core/ui/styling/font-common';

type FontFields = Pick<
  FontBase,
  'fontFamily' | 'fontSize' | 'fontStyle' | 'fontWeight' | 'fontScale' | 'fontVariationSettings'
>;

export class Font extends FontBase {
  static override default = new Font(undefined!, undefined!);

  constructor(
    family: string,
    size: number,
    style?: FontStyleType,
    weight?: FontWeightType,
    scale?: number,
    variations?: FontVariationSettingsType[],
  ) {
    super(family, size, style, weight, scale ?? 1, variations);
  }

  private with(change: Partial<FontFields>): Font {
    const { fontFamily, fontSize, fontStyle, fontWeight, fontScale, fontVariationSettings }: FontFields = {
      ...this,
      ...change,
    };
    return new Font(fontFamily, fontSize, fontStyle, fontWeight, fontScale, fontVariationSettings);
  }

  withFontFamily(fontFamily: string): Font {
    return this.with({ fontFamily });
  }

  withFontStyle(fontStyle: FontStyleType): Font {
    return this.with({ fontStyle });
  }

  withFontWeight(fontWeight: FontWeightType): Font {
    return this.with({ fontWeight });
  }

  withFontSize(fontSize: number): Font {
    return this.with({ fontSize });
  }

  withFontScale(fontScale: number): Font {
    return this.with({ fontScale });
  }

  withFontVariationSettings(fontVariationSettings: FontVariationSettingsType[]): Font {
    return this.with({ fontVariationSettings });
  }

  getAndroidTypeface(): void {
    reportAbsent('Font.getAndroidTypeface');
  }

  getUIFont(): void {
    reportAbsent('Font.getUIFont');
  }
}

/** What a widget's text is like where the app does not say. */
export interface FontDefaults {
  size: number;
  weight?: number;
  /** The system's font scale leaves it alone. */
  isIcon?: boolean;
}

const SYSTEM_FAMILY = /^(system|system-ui|-apple-system|ui-sans-serif|sans-serif(-\w+)?)$/i;
const ANDROID_WEIGHTS: Record<string, number> = {
  'sans-serif-thin': 100,
  'sans-serif-light': 300,
  'sans-serif-medium': 500,
  'sans-serif-black': 900,
};

export function familyCss(name: string): string {
  if (SYSTEM_FAMILY.test(name)) return DEFAULT_FONT_FAMILY;
  return name === 'serif' || name === 'monospace' ? name : cssString(name);
}

export function fontSizeOf(font: FontFields | undefined, defaults: FontDefaults): number {
  const size = Number(font?.fontSize);
  // Android rounds a style's size to whole pixels.
  const usual = DRAWS_ANDROID ? Math.round(defaults.size * SCALE) / SCALE : defaults.size;
  const own = (size >= 0 ? size : usual) * (font?.fontScale || 1);
  // Only the device frame sets the system's scale.
  return __DEV__ && !defaults.isIcon ? own * (getFontScale() ?? 1) : own;
}

/** The `font` shorthand, for elements and canvases alike. */
export function fontCss(font: FontFields | undefined, defaults: FontDefaults): string {
  const families = parseFontFamily(font?.fontFamily ?? '');
  // On Android, any font of the app's own, be it only a size, takes the place of the widget's typeface.
  const usual = DRAWS_ANDROID && (font?.fontSize || families[0]) ? undefined : defaults.weight;
  // A canvas has no variation settings, so the one axis that the shorthand can carry goes through it.
  const weight =
    font?.fontVariationSettings?.find(({ axis }) => axis === 'wght')?.value ??
    (font?.fontWeight && font.fontWeight !== 'normal'
      ? font.fontWeight
      : (ANDROID_WEIGHTS[families[0]] ?? usual ?? 400));
  return `${font?.fontStyle ?? 'normal'} ${weight} ${fontSizeOf(font, defaults)}px ${[...families.map(familyCss), DEFAULT_FONT_FAMILY].join(', ')}`;
}
