/** Looks at the running app: which screen is this, and what can be tapped? Playwright runs these in the page. */

export interface Action {
  /** The same whenever the app shows this thing. */
  key: string;
  /** Shared by things that are alike, such as a list's rows. */
  group: string;
  label: string;
  isRow: boolean;
}

export interface Survey {
  /** The kinds of view and how they nest, whatever their texts. */
  structure: string;
  /** The structure, and the texts with which its pages first showed. */
  identity: string;
  title: string;
  isBlank: boolean;
  /** The site says that it could not start. */
  hasFailed: boolean;
  actions: Action[];
}

interface View {
  typeName: string;
  id?: string;
  parent?: View;
  _moduleName?: string;
  actionBar?: { title?: string };
  getGestureObservers?(type: number): unknown[] | undefined;
  hasListeners(event: string): boolean;
  notify(event: object): void;
  /** Of RadSideDrawer, and of ui-drawer. */
  showDrawer?(): void;
  open?(): void;
}

declare global {
  var __nswebSurvey:
    { firstSight: WeakMap<Element, string>; targets: Map<string, Element | (() => void)> } | undefined;
}

/** It can use nothing from outside itself. */
export function survey(): Survey {
  const TAP_AND_TOUCH = [1, 128];
  const CONTROLS =
    'button, [role=radiogroup] label, .ns-row, :is([role=button], [role=link], [role=tab], [role=menuitem], [role=switch], [role=checkbox])';
  const state = (globalThis.__nswebSurvey ??= { firstSight: new WeakMap(), targets: new Map() });
  const viewOf = (element: Element): View | undefined =>
    globalThis.__nsweb?.viewOf(element) as View | undefined;
  const textOf = (element: Element): string => ((element as HTMLElement).innerText ?? '').trim();
  const hash = (text: string): string =>
    String(Array.from(text).reduce((sum, letter) => (sum * 31 + letter.charCodeAt(0)) | 0, 0));

  const layer = [...document.querySelectorAll('dialog:modal')].at(-1) ?? document.body;
  const shown = [...layer.querySelectorAll('*')].filter((element) => {
    const { width, height } = element.getBoundingClientRect();
    return (
      width > 0 &&
      height > 0 &&
      !element.closest('[inert]') &&
      element.checkVisibility({ visibilityProperty: true })
    );
  });
  const kindOf = (element: Element): string => {
    const view = viewOf(element);
    const selected =
      element.ariaSelected === 'true' ? [...element.parentElement!.children].indexOf(element) : '';
    return view
      ? `${view.parent?.typeName}>${view.typeName}:${view._moduleName ?? ''}${selected}`
      : `${element.role ?? ''}${selected}`;
  };
  const structureOf = (within: Element): string =>
    hash(
      [
        ...new Set(
          shown
            .filter((each) => within.contains(each) && !each.parentElement?.closest('.ns-row'))
            .map(kindOf),
        ),
      ]
        .sort()
        .join(),
    );

  // What a page holds is told apart from the same on another page. What lies around the pages is always the same.
  const holders = shown.filter(
    (element) => viewOf(element)?.typeName === 'Page' || element.role?.endsWith('dialog'),
  );
  for (const holder of holders) {
    if (!state.firstSight.has(holder))
      state.firstSight.set(holder, hash(structureOf(holder) + textOf(holder).replace(/\d/g, '')));
  }
  const scopeOf = (element: Element): string =>
    state.firstSight.get(holders.findLast((holder) => holder.contains(element))!) ?? '';

  const actions: Action[] = [];
  state.targets.clear();
  function add(element: Element, label: string, target: Element | (() => void)): void {
    const ancestry = [];
    for (let view = viewOf(element); view && view.typeName !== 'Page'; view = view.parent)
      ancestry.push(view.typeName);
    const group = `${scopeOf(element)}/${element.role}/${hash(ancestry.join())}`;
    let key = `${group}/${label}`;
    while (state.targets.has(key)) key += '+';
    state.targets.set(key, target);
    actions.push({ key, group, label, isRow: !!element.closest('.ns-row') });
  }
  for (const element of shown) {
    const view = viewOf(element);
    const open = view?.showDrawer ?? (view?.typeName === 'Drawer' ? view.open : undefined);
    if (open) add(element, 'the drawer', () => open.call(view));
    if (view?.hasListeners('returnPress'))
      add(element, `Return in ${view.id ?? view.typeName}`, () =>
        view.notify({ eventName: 'returnPress', object: view }),
      );
    const listens =
      view &&
      (view.hasListeners('tap') || TAP_AND_TOUCH.some((type) => view.getGestureObservers?.(type)?.length));
    if (
      !(listens || element.matches(CONTROLS)) ||
      element.matches(':disabled, [aria-disabled=true], a[href], input, textarea')
    )
      continue;
    // The words of a row are in its longest line; an icon font's glyphs are no words.
    const lines = textOf(element)
      .replace(/[\ue000-\uf8ff]/g, '')
      .split('\n')
      .map((line) => line.trim());
    const words = element.ariaLabel || lines.find((line) => line.length > 1) || lines[0];
    add(
      element,
      words.slice(0, 40) || `${view?.typeName ?? element.role ?? 'button'}${view?.id ? `#${view.id}` : ''}`,
      element,
    );
  }

  const hasFailed = !!document.querySelector('.ns-failure');
  const front = holders.at(-1);
  const structure = structureOf(layer);
  return {
    structure,
    identity: [structure, ...holders.map(scopeOf)].join(),
    title: ((front && viewOf(front)?.actionBar?.title) || textOf(front ?? layer).split('\n')[0]).slice(0, 60),
    hasFailed,
    isBlank:
      hasFailed ||
      (holders.every((holder) => viewOf(holder)) &&
        !shown.some(
          (element) =>
            viewOf(element) &&
            (textOf(element) || element.matches('img, input, :has(img, input, canvas, svg, iframe, video)')),
        )),
    actions,
  };
}

/** Brings a thing of the last survey into view, and gives where to touch it: nowhere if it is covered, or needs no touch. */
export function aim(key: string): { x: number; y: number } | 'covered' | 'done' {
  const target = globalThis.__nswebSurvey?.targets.get(key);
  if (!target) return 'covered';
  // In a task of its own, so that what it throws is the app's error.
  if (typeof target === 'function') return (setTimeout(target), 'done');
  for (const isSecondTry of [false, true]) {
    if (isSecondTry) target.scrollIntoView({ block: 'center', inline: 'nearest', behavior: 'instant' });
    const { x, y, width, height } = target.getBoundingClientRect();
    const point = { x: x + width / 2, y: y + height / 2 };
    if (target.contains(document.elementFromPoint(point.x, point.y))) return point;
  }
  return 'covered';
}

/** So that two runs of an app that shuffles are alike. */
export function seedRandom(): void {
  let state = 1;
  Math.random = () => (state = (state * 48271) % 2147483647) / 2147483647;
}
