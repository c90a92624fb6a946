/** Has the browser work out a `color-mix()`. */

let context: OffscreenCanvasRenderingContext2D | undefined;

/** As `rgba(…)`, or undefined if the value is no colour. */
export function mixColors(value: string): string | undefined {
  context ??= new OffscreenCanvas(1, 1).getContext('2d')!;
  context.fillStyle = 'black';
  // Mixed with itself, which changes only its colour space.
  context.fillStyle = `color-mix(in srgb, ${value}, ${value})`;
  const channels = /^color\(srgb (.*)\)/.exec(context.fillStyle)?.[1].split(/[ /]+/);
  if (!channels) return undefined;
  const [red, green, blue, alpha = 1] = channels.map((channel) =>
    Math.min(Math.max(Number(channel) || 0, 0), 1),
  );
  return `rgba(${[red, green, blue].map((share) => Math.round(share * 255)).join()},${alpha})`;
}
