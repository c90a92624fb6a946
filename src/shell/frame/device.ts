/** Draws the device at its size, small enough to fit the window, and lets its corner be dragged. */
import { byId, screen, zoom } from './elements.ts';
import { change, follow, settings } from './settings.ts';

const MIN_SIDE_DIP = 240;
const MAX_SIDE_DIP = 2560;
const STAGE_MARGIN_PX = 20;
const TINT_INTERVAL_MS = 250;

export function resizeFreely(width: number, height: number): void {
  const limit = (side: number): number => Math.round(Math.min(Math.max(side, MIN_SIDE_DIP), MAX_SIDE_DIP));
  change({ device: 'free', width: limit(width), height: limit(height) });
}

function draw(): void {
  const [stage, device] = [byId('stage'), byId('device')];
  const { width, height } = settings;
  device.style.setProperty('--width', `${width}px`);
  device.style.setProperty('--height', `${height}px`);
  device.dataset.device = settings.device;
  device.classList.toggle('has-bars', settings.device !== 'free' && height > width);
  const scale = Math.min(
    1,
    (stage.clientWidth - 2 * STAGE_MARGIN_PX) / device.offsetWidth,
    (stage.clientHeight - 2 * STAGE_MARGIN_PX) / device.offsetHeight,
  );
  // Not `scale`, which Playwright overlooks when it aims a click into a frame.
  device.style.transform = `scale(${scale})`;
  byId('zoom').textContent = `${Math.round(scale * 100)}%`;
}

function followCorner(): void {
  const corner = byId('corner');
  corner.addEventListener('pointerdown', (down) => {
    const { width, height } = settings;
    // The device stays centred, so it grows at both ends.
    const gain = 2 / zoom();
    const move = ({ clientX, clientY }: PointerEvent): void =>
      resizeFreely(width + (clientX - down.clientX) * gain, height + (clientY - down.clientY) * gain);
    corner.setPointerCapture(down.pointerId);
    corner.addEventListener('pointermove', move);
    corner.addEventListener('lostpointercapture', () => corner.removeEventListener('pointermove', move), {
      once: true,
    });
  });
}

/** Gives a system bar the colour of the app's corner beside it. */
function tint(bar: HTMLElement, y: number): void {
  const app = screen.contentDocument;
  if (!app?.documentElement) return;
  const colors = [...app.elementsFromPoint(1, y), app.documentElement].map(
    (element) => getComputedStyle(element).backgroundColor,
  );
  // Layers, since some are translucent.
  bar.style.background = colors.map((color) => `linear-gradient(${color}, ${color})`).join();
  const [red, green, blue] = (colors.find((color) => color.startsWith('rgb(')) ?? 'rgb(255, 255, 255)')
    .match(/[\d.]+/g)!
    .map(Number);
  bar.style.color = 0.3 * red + 0.59 * green + 0.11 * blue > 140 ? '#111' : '#fff';
}

export function showDevice(): void {
  follow(draw);
  addEventListener('resize', draw);
  followCorner();
  // No event tells that a colour has changed.
  setInterval(() => {
    if (document.hidden) return;
    tint(byId('status-bar'), 1);
    tint(byId('home-bar'), screen.clientHeight - 2);
  }, TINT_INTERVAL_MS);
}
