/** What decides how a device draws this app's widgets, other than colours: its theme, and the core that it declares. */
import type { Project } from '../project.ts';
import { CORE, declaresBefore } from '../versions.ts';
import { type AndroidTheme, readAndroidTheme } from './android-theme.ts';
import { plistValue } from './native-resources.ts';

export interface WidgetFacts extends Omit<AndroidTheme, 'isDark' | 'colors'> {
  /** On Android. Before, a Label's text stood at its top. */
  centresLabels: boolean;
  /** On Android, `selectedBackgroundColor` fills the segment. Before, it tinted the line beneath. */
  fillsSegments: boolean;
  isEdgeToEdge: boolean;
  /** Where a border has a width and no colour. Before, it was not drawn. */
  hasBlackBorders: boolean;
  /** On iOS. Before, a Button had the tint colour. */
  hasPlainButtonText: boolean;
  /** On iOS. Before, a title under an icon had UIKit's small font. */
  hasLargeTabTitles: boolean;
  /** On iOS. Older apps were made when pickers were always wheels. */
  hasCompactPickers: boolean;
  /** On iOS, a dialog's OK button is bold. */
  prefersOk: boolean;
  /** On iOS, by Info.plist. */
  hasLightStatusText: boolean;
}

export function widgetFacts(project: Project): WidgetFacts {
  const since = (version: string): boolean => !declaresBefore(project, CORE, version);
  const { isDark: _isDark, colors: _colors, ...theme } = readAndroidTheme(project, false);
  return {
    ...theme,
    hasCapitalButtons: theme.hasCapitalButtons && !since('9.0.0'),
    centresLabels: since('8.5.0'),
    fillsSegments: since('8.7.0'),
    isEdgeToEdge: since('9.0.0'),
    hasBlackBorders: since('2.3.0'),
    hasPlainButtonText: since('6.2.0'),
    hasLargeTabTitles: since('8.3.0'),
    hasCompactPickers: since('7.0.0'),
    prefersOk: since('9.0.0'),
    hasLightStatusText: plistValue(project, 'UIStatusBarStyle') === 'UIStatusBarStyleLightContent',
  };
}
