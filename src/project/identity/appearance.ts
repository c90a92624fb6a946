/** Whether the app keeps to light or to dark, whatever the system prefers. */
import { isDeepStrictEqual } from 'node:util';
import type { Project } from '../project.ts';
import { drawingOf } from '../look.ts';
import { readAndroidTheme } from './android-theme.ts';
import { AndroidValues } from './android-values.ts';
import { findFiles, plistValue } from './native-resources.ts';

export function fixedAppearance(project: Project): 'light' | 'dark' | undefined {
  if (project.look === 'ios') {
    const style = plistValue(project, 'UIUserInterfaceStyle')?.toLowerCase();
    return style === 'light' || style === 'dark' ? style : undefined;
  }
  if (drawingOf(project) === 'android') {
    const [day, night] = [false, true].map((isNight) => readAndroidTheme(project, isNight));
    if (!isDeepStrictEqual([day.isDark, day.colors], [night.isDark, night.colors])) return undefined;
    return day.isDark ? 'dark' : 'light';
  }
  if (findFiles(project, 'Android/**/values-night*/{styles,themes}.xml').length > 0) return undefined;
  const platformTheme = new AndroidValues(project).style('AppTheme')?.base ?? '';
  if (!/\bTheme\./.test(platformTheme) || platformTheme.includes('DayNight')) return undefined;
  return platformTheme.includes('.Light') ? 'light' : 'dark';
}
