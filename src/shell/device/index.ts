/** The app's side of the device frame. Outside a frame, it only shows the system bars that a test asks for. */
import { absences, onAbsent } from '../../platform/absent/report.ts';
import { returnAfterReloads } from '../../platform/address/reload.ts';
import { forgetNotes } from '../../platform/address/notes.ts';
import { Application } from '../../platform/application/index.ts';
import type { Screen, SystemSettings } from '../link.ts';
import { showEdges } from './edges/index.ts';
import { dragWithMouse } from './finger.ts';
import { scaleFonts } from './font-scale.ts';
import { inspect } from './inspect.ts';
import { simulateSurroundings } from './surroundings.ts';

function apply({ isDark, isRtl, fontScale }: SystemSettings): void {
  document.documentElement.style.colorScheme = isDark ? 'dark' : 'light';
  // The getter announces a change.
  Application.primaryWindow?.systemAppearance();
  document.dir = isRtl ? 'rtl' : 'ltr';
  scaleFonts(fontScale);
}

export function joinFrame(): void {
  const host = (frameElement as Screen | null)?.nswebHost;
  if (!host) return showEdges({ hasBars: !!globalThis.__nswebSystemBars, hasKeyboard: false });
  const surround = simulateSurroundings();
  globalThis.__nswebSimulation = host.simulation;
  host.connect({
    apply(settings) {
      apply(settings);
      showEdges(settings);
      surround(settings);
    },
    inspect,
  });
  host.showAbsences(absences());
  onAbsent(() => host.showAbsences(absences()));
  dragWithMouse();
  // Saving a script reloads the app.
  returnAfterReloads();
  addEventListener('nsweb:restart', forgetNotes);
}
