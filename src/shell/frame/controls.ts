/** Joins the panel's controls to the settings. */
import { resizeFreely } from './device.ts';
import { byId, screen } from './elements.ts';
import { change, DEVICES, follow, type Settings, settings } from './settings.ts';

/** Each is one that core knows. */
const FONT_SCALES = [0.85, 1, 1.15, 1.3, 1.5, 2];

function chooseDevice(device: Settings['device']): void {
  if (device === 'free') return change({ device });
  const { width, height } = DEVICES[device];
  change(
    settings.width > settings.height ? { device, width: height, height: width } : { device, width, height },
  );
}

/** At the app's first screen the browser's Back would leave the frame. */
function goBack(): void {
  const { history } = screen.contentWindow!;
  if ((history.state as { nswebDepth?: number } | null)?.nswebDepth) history.back();
}

export function connectControls(): void {
  const [size, width, height, dark, rtl, font] = ['size', 'width', 'height', 'dark', 'rtl', 'font'].map(
    (id) => byId(id),
  );
  font.max = String(FONT_SCALES.length - 1);
  size.addEventListener('change', () => chooseDevice(size.value as Settings['device']));
  for (const side of [width, height]) {
    side.addEventListener('change', () =>
      resizeFreely(width.valueAsNumber || settings.width, height.valueAsNumber || settings.height),
    );
  }
  dark.addEventListener('change', () => change({ isDark: dark.checked }));
  rtl.addEventListener('change', () => change({ isRtl: rtl.checked }));
  const keyboard = byId('keyboard');
  keyboard.addEventListener('change', () => change({ hasKeyboard: keyboard.checked }));
  font.addEventListener('input', () => change({ fontScale: FONT_SCALES[font.valueAsNumber] }));
  byId('rotate').addEventListener('click', () => change({ width: settings.height, height: settings.width }));
  byId('back').addEventListener('click', goBack);
  byId('restart').addEventListener('click', () => {
    screen.contentWindow!.dispatchEvent(new Event('nsweb:restart'));
    screen.contentWindow!.location.reload();
  });

  follow(() => {
    size.value = settings.device;
    width.valueAsNumber = settings.width;
    height.valueAsNumber = settings.height;
    dark.checked = settings.isDark;
    rtl.checked = settings.isRtl;
    keyboard.checked = settings.hasKeyboard;
    font.valueAsNumber = FONT_SCALES.indexOf(settings.fontScale);
    font.ariaValueText = byId('font-value').textContent = `${Math.round(settings.fontScale * 100)}%`;
    document.documentElement.style.colorScheme = settings.isDark ? 'dark' : 'light';
  });
}
