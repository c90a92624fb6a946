/** Frame: runs core's queue of navigations, one transition at a time. */
import type {
  BackstackEntry,
  Frame as CoreFrame,
  NavigationContext,
  NavigationEntry,
  NavigationTransition,
  Page,
  ViewBase,
} from '@nativescript/core';
import { defaultPageProperty, FrameBase, NavigationType } from '@nativescript/core/ui/frame/frame-common';
import { PageBase } from '@nativescript/core/ui/page/page-common';
import { SharedTransition } from '@nativescript/core/ui/transition/shared-transition';
import { track } from '../../../engine/activity.ts';
import {
  backChanged,
  type BackTarget,
  holdHistory,
  isMoveShown,
  offerBack,
  withdrawBack,
} from '../../../engine/back/back-stack.ts';
import { offerForward, withdrawForward } from '../../../engine/back/forward.ts';
import { absentApi } from '../../absent/api.ts';
import { queueOf } from '../../core-privates.ts';
import { IS_IOS_LOOK } from '../../look/look.ts';
import { elementOf } from '../core/view/element.ts';
import { guard, pageError } from '../page/errors.ts';
import type { Transition } from '../transition/index.ts';
import { planTransition } from '../transition/plan.ts';
import { type Ahead, noteAheadIn } from './ahead.ts';
import { entriesAfter } from './depth.ts';
import { refreshDocumentTitle } from './document-title.ts';
import { handOver, PageChange } from './page-change.ts';
import { PageHost } from './page-host.ts';
import { SwipeBack } from './swipe-back.ts';
import { areMovesSkipped, frameWatchers } from './watchers.ts';

export * from '@nativescript/core/ui/frame/frame-common';

export const setActivityCallbacks = /* @__PURE__ */ absentApi('setActivityCallbacks');

const KINDS = {
  [NavigationType.forward]: 'forward',
  [NavigationType.back]: 'back',
  [NavigationType.replace]: 'replace',
} as const;

// The rest of the markup, such as the other tabs, is still built when one Frame's first page is at fault.
defaultPageProperty.overrideHandlers({
  name: 'defaultPage',
  valueChanged(frame, _old, moduleName) {
    try {
      frame.navigate({ moduleName });
    } catch (error) {
      reportError(error);
    }
  },
});

export class Frame extends PageHost {
  // Core reads these two from its own class.
  static override get defaultTransition(): NavigationTransition {
    return FrameBase.defaultTransition;
  }

  static override set defaultTransition(transition: NavigationTransition) {
    FrameBase.defaultTransition = transition;
  }

  static override get defaultAnimatedNavigation(): boolean {
    return FrameBase.defaultAnimatedNavigation;
  }

  static override set defaultAnimatedNavigation(isAnimated: boolean) {
    FrameBase.defaultAnimatedNavigation = isAnimated;
  }

  private swipeBack?: SwipeBack;
  private backTarget?: BackTarget;
  /** The rest of a navigation that has been announced: its start until that has run, then its end. */
  private unfinished?: { start?: () => void; after?: Promise<void>; end?: () => void };
  private isUnloading = false;
  /** Set while the navigation that a Forward asked for is awaited. */
  private onRevisit?: () => void;
  private readonly unmoved = new WeakSet<NavigationContext>();

  private get queue(): NavigationContext[] {
    return queueOf(this);
  }

  private get entriesToBe(): BackstackEntry[] {
    const queue = this.queue.map(({ entry, navigationType }) => ({ entry, kind: KINDS[navigationType] }));
    return entriesAfter(this.backStack, this._currentEntry, queue);
  }

  private get depth(): number {
    return Math.max(this.entriesToBe.length - 1, 0);
  }

  override initNativeView(): void {
    super.initNativeView();
    const element = this.nativeViewProtected;
    offerBack((this.backTarget = { element, steps: () => this.depth, goBack: () => this.goBack() }));
    if (IS_IOS_LOOK) this.swipeBack = new SwipeBack(this);
  }

  override disposeNativeView(): void {
    withdrawBack(this.backTarget!);
    withdrawForward(this.nativeViewProtected);
    this.swipeBack?.dispose();
    this.backTarget = this.swipeBack = undefined;
    super.disposeNativeView();
  }

  override onLoaded(): void {
    if ((this._currentEntry || this.queue.length > 0) && !this._isInFrameStack) this._pushInFrameStack();
    super.onLoaded();
    this.startSoon();
    this.announce();
  }

  override onUnloaded(): void {
    this.isUnloading = true;
    this.swipeBack?.take();
    this.unfinished?.end?.();
    super.onUnloaded();
    this.isUnloading = false;
    refreshDocumentTitle();
  }

  /** Core's own miscounts a replaced page, one kept out of the history, and any while `navigatedTo` runs. */
  override canGoBack(): boolean {
    return this.depth > 0;
  }

  override navigate(to: string | NavigationEntry | (() => Page)): void {
    const name = typeof to === 'string' ? to : (to as NavigationEntry | undefined)?.moduleName;
    try {
      if (!this.onRevisit) withdrawForward(this.nativeViewProtected);
      this.onRevisit?.();
      super.navigate(to);
    } catch (error) {
      throw name ? pageError(name, error) : error;
    }
  }

  override goBack(to?: BackstackEntry): void {
    const before = this.entriesToBe;
    const kept = to ? before.indexOf(to) + 1 : before.length - 1;
    // Noted first, since a page that goes with no transition may be torn down at once.
    const steps = before
      .slice(Math.max(kept, 1))
      .map(({ entry, resolvedPage }) => ({ entry, resume: noteAheadIn(resolvedPage) }));
    super.goBack(to);
    if (this.nativeViewProtected && this.depth < before.length - 1)
      for (const step of steps.reverse()) this._offerAgain(step);
  }

  _offerAgain(step: Ahead): void {
    // A Frame in a tab may get its element later.
    const element = (): HTMLElement | undefined => this.nativeViewProtected;
    offerForward({
      get element() {
        return element();
      },
      what: step,
      redo: () => this.revisit(step),
    });
  }

  /** Opens again a page that Back has torn down. Returns false if it cannot be made again. */
  private revisit({ entry, resume }: Ahead): boolean {
    if (!entry._visit && !entry.moduleName && __NSWEB_FLAVOUR__ !== 'core') return false;
    void holdHistory(new Promise<void>((resolve) => (this.onRevisit = resolve))).then(
      () => (this.onRevisit = undefined),
    );
    if (resume) this.once('navigatedTo', () => resume(this.currentPage));
    if (entry._visit) entry._visit.again();
    else this.navigate({ ...entry });
    return true;
  }

  private announce(): void {
    refreshDocumentTitle();
    for (const watcher of frameWatchers) watcher(this as ViewBase as CoreFrame);
  }

  /** Core calls this as soon as it has added to the queue. */
  protected override _processNextNavigationEntry(): void {
    if ((areMovesSkipped || isMoveShown) && this.queue.length > 0) this.unmoved.add(this.queue.at(-1)!);
    if (this.backTarget && this.queue.length > 0) offerBack(this.backTarget);
    if (!this.isUnloading) super._processNextNavigationEntry();
  }

  override performNavigation(context: NavigationContext): void {
    const { entry, resolvedPage: page } = context.entry!;
    // React's glue can reach only the page.
    if ('_visit' in page) Object.assign(entry, { _visit: page._visit });
    const instance = this._getNavigationTransition(entry)?.instance;
    // Core notes the pages under the instance, and could never let go of a note that did not name it.
    if (instance) SharedTransition.updateState(instance.id, { instance });
    const isAnnounced = guard(page, () => {
      if (!(page instanceof PageBase)) throw new Error('A Frame shows only pages. Make its root a <Page>.');
      if (page.parent) throw new Error('It is in a Frame already. Create a new page for each navigation.');
      super.performNavigation(context);
    });
    if (instance) SharedTransition.finishState(instance.id);
    if (!isAnnounced) this.runNext();
  }

  override performGoBack(context: NavigationContext): void {
    // The page to return to may have left the history, or never have entered it, while this waited.
    const entry = context.entry ?? this.backStack.at(-1);
    if (!entry || !this.backStack.includes(entry)) return this.runNext();
    if (!guard(entry.resolvedPage, () => super.performGoBack(context))) this._goBackCore(entry);
  }

  override _navigateCore(entry: BackstackEntry): void {
    const type = this._executingContext.navigationType;
    this.unfinished = { start: () => this.start(entry, type), after: entry.resolvedPage._whenReady };
    this.startSoon();
  }

  override _goBackCore(entry: BackstackEntry): void {
    this._navigateCore(entry);
  }

  /** As on a device, `navigate` returns before the page loads. */
  private startSoon(): void {
    if (!this.unfinished?.start) return;
    void track(
      Promise.resolve(this.unfinished.after)
        .then(() => this.isLoaded && this.unfinished?.start?.())
        .catch(reportError),
    );
  }

  private start(entry: BackstackEntry, type: NavigationType): void {
    const page = entry.resolvedPage;
    const leaving = this.currentPage ? elementOf(this.currentPage) : undefined;
    const isBack = type === NavigationType.back;
    const swipe = this.swipeBack?.take(page);
    this.unfinished = undefined;
    if (!isBack) page._beneath = this.entryBeneath(entry, type)?.resolvedPage;
    if (!this.bringIn(page, leaving, isBack)) return this.runNext();

    // The way back is the way in, reversed.
    const options = (isBack ? this._currentEntry : entry).entry;
    let change = swipe;
    const end = (): void => {
      if (this.unfinished?.end !== end) return;
      this.unfinished = undefined;
      change?.cancel();
      this._updateBackstack(entry, type);
      guard(page, () => this.setCurrent(entry, type));
      this.runNext();
    };
    this.unfinished = { end };
    const isAnimated = this._getIsAnimatedNavigation(options) && !this.unmoved.has(this._executingContext);
    if (!leaving || !this.isLoaded || !(swipe || isAnimated)) return end();
    const isMoving = guard(page, () => {
      const asked = this._getNavigationTransition(options);
      change ??= new PageChange(
        leaving,
        elementOf(page)!,
        planTransition(asked, isBack, this.direction === 'rtl'),
        isBack,
      );
      const { durationMs, easing } = change.plan;
      if (!swipe)
        (asked?.instance as Transition | undefined)?.flyShared?.(
          this.currentPage,
          page,
          durationMs,
          easing,
          isBack,
        );
      const played = swipe ? change.glide(1, durationMs) : change.play(durationMs, easing);
      void track(played.catch(reportError).then(end));
    });
    if (!isMoving) end();
  }

  private entryBeneath({ entry }: BackstackEntry, type: NavigationType): BackstackEntry | undefined {
    if (type === NavigationType.replace) return this.backStack.at(-1);
    if (entry.clearHistory) return undefined;
    return Frame._isEntryBackstackVisible(this._currentEntry) ? this._currentEntry : this.backStack.at(-1);
  }

  /** Loads the page. A new one that throws is taken out again, and the answer is false. */
  private bringIn(page: Page, leaving: HTMLElement | undefined, isBack: boolean): boolean {
    this._resolvedPage = page;
    const isLoaded = guard(page, () => {
      if (isBack) handOver(leaving, this._attach(page));
      else this._addView(page);
      this.loadView(page);
    });
    this.requestLayout();
    refreshDocumentTitle();
    if (!isBack && isLoaded && elementOf(page)) handOver(leaving, elementOf(page)!);
    if (isBack || isLoaded) return true;
    this._resolvedPage = this.currentPage;
    this._removeView(page);
    return false;
  }

  private runNext(): void {
    this._executingContext = null!;
    this.queue.shift();
    backChanged();
    this._processNextNavigationEntry();
    this.announce();
  }
}
