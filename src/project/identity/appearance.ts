/** Whether the app keeps to light or to dark, whatever the system prefers. */
import type { Project } from '../project.ts';
import { androidStyles, readResources } from './native-resources.ts';

export function fixedAppearance(project: Project): 'light' | 'dark' | undefined {
  if (project.look === 'ios') {
    const plist = readResources(project, 'iOS/Info.plist');
    const style = /<key>UIUserInterfaceStyle<\/key>\s*<string>(light|dark)</i.exec(plist)?.[1];
    return style?.toLowerCase() as 'light' | 'dark' | undefined;
  }
  if (readResources(project, 'Android/**/values-night*/{styles,themes}.xml')) return undefined;
  const platformTheme = androidStyles(project, 'AppTheme').at(-1)?.parent ?? '';
  if (!/\bTheme\./.test(platformTheme) || platformTheme.includes('DayNight')) return undefined;
  return platformTheme.includes('.Light') ? 'light' : 'dark';
}
