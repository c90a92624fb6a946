/** Draws the device at its size, small enough to fit the window, and lets its corner be dragged. */
import { byId, zoom } from './elements.ts';
import { change, follow, settings } from './settings.ts';

const MIN_SIDE_DIP = 240;
const MAX_SIDE_DIP = 2560;
const STAGE_MARGIN_PX = 20;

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
  device.classList.toggle('has-bars', settings.device !== 'free');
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

export function showDevice(): void {
  follow(draw);
  addEventListener('resize', draw);
  followCorner();
}
