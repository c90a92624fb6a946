import fc from 'fast-check';
import { drawer, expect, tabView, test } from './support.ts';

const SEED = 4;
const RUNS = 3;
const STEPS = 30;

/** What the app should be showing: three tabs' histories, a drawer over them, and modals with histories over that. */
class Model {
  tabs = [['a'], ['b'], ['c']];
  selected = 0;
  isDrawerOpen = false;
  modals = [];

  get history() {
    return this.modals.at(-1) ?? this.tabs[this.selected];
  }

  get canAnswerBack() {
    return this.modals.length > 0 || this.isDrawerOpen || this.history.length > 1;
  }

  get screen() {
    return this.isDrawerOpen && this.modals.length === 0 ? ['first'] : [`page ${this.history.at(-1)}`];
  }

  /** Returns false for a step that cannot be taken now. */
  take(kind, name, index) {
    const { history, modals } = this;
    if (kind === 'browserBack' && !this.canAnswerBack) return false;
    if (['tab', 'drawer'].includes(kind) && modals.length > 0) return false;
    if (kind === 'closeModal' && modals.length === 0) return false;
    const pop = () => history.length > 1 && history.pop();
    ({
      navigate: () => history.push(name),
      clearHistory: () => history.splice(0, Infinity, name),
      goBack: pop,
      tab: () => (this.selected = index),
      drawer: () => (this.isDrawerOpen = !this.isDrawerOpen),
      openModal: () => modals.push([name]),
      closeModal: () => modals.pop(),
      browserBack: () => {
        if (modals.length > 0) return pop() || modals.pop();
        return this.isDrawerOpen ? (this.isDrawerOpen = false) : pop();
      },
    })[kind]();
    return true;
  }
}

/** Runs in the page. Notes whether the app has sent the browser through its history, and it has yet to arrive. */
function watchHistory() {
  const go = history.go.bind(history);
  history.go = (delta) => ((globalThis.isHistoryMoving = true), go(delta));
  navigation.addEventListener('currententrychange', ({ navigationType }) => {
    if (navigationType === 'traverse') globalThis.isHistoryMoving = false;
  });
}

/** Runs in the page. */
async function act([kind, name, index]) {
  const root = ns.Application.getRootView();
  const modal = root._getRootModalViews().at(-1);
  const frame = modal ?? byId('tabs').items[byId('tabs').selectedIndex].view;
  const entry = {
    create: () => makePage(name),
    transition: { name: ['slide', 'fade', 'flip'][index], duration: 60 },
  };
  if (kind === 'navigate') frame.navigate(entry);
  if (kind === 'clearHistory') frame.navigate({ ...entry, clearHistory: true });
  if (kind === 'goBack') frame.goBack();
  if (kind === 'tab') byId('tabs').selectedIndex = index;
  if (kind === 'drawer') root.toggleDrawerState();
  if (kind === 'closeModal') modal.closeModal();
  if (kind === 'openModal') {
    const inner = new ns.Frame();
    inner.navigate(entry);
    (modal ?? root).showModal(inner, { fullscreen: true });
  }
  if (kind === 'browserBack') {
    await new Promise((resolve) => (addEventListener('popstate', resolve, { once: true }), history.back()));
  }
}

const KINDS =
  'navigate navigate navigate clearHistory goBack browserBack browserBack tab tab drawer openModal closeModal';
/** A step waits for the screen to come to rest, or the next falls in the middle of its transition. */
const step = fc.record({
  kind: fc.constantFrom(...KINDS.split(' ')),
  index: fc.nat(2),
  waits: fc.nat(3).map((n) => n === 0),
});
const runs = fc.sample(fc.array(step, { minLength: STEPS, maxLength: STEPS }), {
  seed: SEED,
  numRuns: 2 * RUNS,
  unbiased: true,
});

for (const [order, look] of ['android', 'ios'].entries()) {
  test.describe(look, () => {
    test.use({ look });

    for (const [number, steps] of runs.splice(0, RUNS).entries()) {
      test(`random run ${order * RUNS + number + 1} always shows the model’s page`, async ({
        app,
        page,
        show,
        expectBackToLeave,
      }) => {
        await show(drawer(tabView()));
        await page.evaluate(watchHistory);
        const model = new Model();
        const taken = [];
        const check = async () => {
          await app.settle();
          const reachable = page.locator('.ns-text:not([inert] *)').filter({ hasText: /^(page |first)/ });
          expect(await reachable.allTextContents(), taken.join(', ')).toEqual(model.screen);
          await expect(reachable).toBeVisible();
          expect((await reachable.boundingBox()).x, 'left in mid-move').toBe(0);
        };
        const take = async ({ kind, index }) => {
          const action = [kind, `p${taken.length}`, index];
          if (!model.take(...action)) return;
          taken.push(action.join(' '));
          // The browser drops one of two moves through its history that are under way at once.
          if (kind === 'browserBack') await page.waitForFunction(() => !globalThis.isHistoryMoving);
          await page.evaluate(act, action);
        };

        for (const each of steps) {
          await take(each);
          if (each.waits) await check();
        }
        await check();
        while (model.canAnswerBack) await take({ kind: 'browserBack' });
        await check();
        await expectBackToLeave();
      });
    }
  });
}
