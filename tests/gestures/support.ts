// Fixtures that record a view's gestures in the lab app's `log`.
import { test as base } from '../support/lab.ts';

export { expect } from '../support/lab.ts';

export const test = base.extend({
  /** Logs each of the view's named gestures, with the event's plain fields and its position. */
  async listen({ page }, use) {
    await use((id, ...names) =>
      page.evaluate(
        ([viewId, gestures]) => {
          for (const name of gestures) {
            byId(viewId).on(name, (args) => {
              const { eventName, state, action, deltaX, deltaY, direction, scale, rotation } = args;
              const position = {
                x: (args.getX ?? args.getFocusX)?.call(args),
                y: (args.getY ?? args.getFocusY)?.call(args),
              };
              const fields = {
                eventName,
                state,
                action,
                deltaX,
                deltaY,
                direction,
                scale,
                rotation,
                ...position,
              };
              const round = (_, value) => (typeof value === 'number' ? Math.round(value * 10) / 10 : value);
              log.push(JSON.parse(JSON.stringify({ id: args.object.id, ...fields }, round)));
            });
          }
        },
        [id, names],
      ),
    );
  },

  /** What has been logged since the last call. */
  async heard({ page }, use) {
    await use(() => page.evaluate(() => log.splice(0)));
  },

  /** The same in short, such as `box pan 1`, with repeats left out. */
  async story({ heard }, use) {
    await use(async () =>
      (await heard())
        .map(({ id, eventName, state, action, direction }) =>
          [id, eventName, state ?? action ?? direction].join(' ').trim(),
        )
        .filter((line, index, lines) => line !== lines[index - 1] || !/ (2|move)$/.test(line)),
    );
  },
});
