/** The web implementation of @nativescript-community/ui-lottie. Its player is fetched when the first animation is shown. */
import { CSSType, View } from '@nativescript/core';
import type { AnimationItem } from 'lottie-web';
import animations from 'nsweb:app/animations';
import { track } from '../../../engine/activity.ts';
import { elementOf } from '../../../platform/ui/core/view/element.ts';
import { limitOf, pixels } from '../../../platform/ui/core/view/box.ts';
import { fitImage } from '../../../platform/ui/image/fit.ts';
import { numbered } from '../../_shared/enums.ts';
import { unhonouredMethods, unhonouredProperties } from '../../_shared/unhonoured.ts';
import { addressOf } from '../../_shared/media/address.ts';
import { defineProperties, flag, plain } from '../../_shared/properties.ts';

export const RenderMode = numbered('AUTOMATIC HARDWARE SOFTWARE');

type Drawing = { w: number; h: number };

const FITS: Record<string, string> = { aspectFill: 'xMidYMid slice', fill: 'none' };

/** A bare name is that of a file in App_Resources. */
async function read(src: string): Promise<Drawing> {
  if (src.trimStart().startsWith('{')) return JSON.parse(src) as Drawing;
  const resource = /^(~?\/|https?:)/.test(src) ? undefined : animations[src.replace(/.*\/|\.json$/g, '')];
  return (await fetch(resource ?? addressOf(src))).json() as Promise<Drawing>;
}

export class LottieView extends View {
  declare src?: string;
  declare loop: boolean;
  declare autoPlay: boolean;
  declare stretch?: string;
  completionBlock?: (hasFinished: boolean) => void;
  private player?: AnimationItem;
  private natural = { width: 0, height: 0 };
  /** What the app asked for before the player was there. */
  private readonly waiting: ((player: AnimationItem) => void)[] = [];

  get progress(): number {
    return this.player ? this.player.currentFrame / this.player.totalFrames : 0;
  }

  set progress(share: number) {
    this.withPlayer((player) =>
      player.goToAndStop(Math.min(share * player.totalFrames, player.totalFrames - 1), true),
    );
  }

  get speed(): number {
    return this.player?.playSpeed ?? 1;
  }

  set speed(speed: number) {
    this.withPlayer((player) => player.setSpeed(Number(speed)));
  }

  get duration(): number | undefined {
    return this.player && this.player.getDuration() * 1000;
  }

  override initNativeView(): void {
    super.initNativeView();
    this.load();
  }

  override disposeNativeView(): void {
    this.player?.destroy();
    this.player = undefined;
    super.disposeNativeView();
  }

  override onMeasure(widthSpec: number, heightSpec: number): void {
    const { width, height } = fitImage(
      this.natural,
      { width: limitOf(widthSpec), height: limitOf(heightSpec) },
      'aspectFit',
    );
    this._setContentSize(width, height, widthSpec, heightSpec);
  }

  load(): void {
    const { src } = this;
    const container = elementOf(this);
    if (!src || !container) return;
    const show = async (): Promise<void> => {
      const [{ default: lottie }, animationData] = await Promise.all([import('lottie-web'), read(src)]);
      if (this.src !== src || elementOf(this) !== container) return;
      this.player?.destroy();
      const player = (this.player = lottie.loadAnimation({
        container,
        animationData,
        loop: this.loop,
        autoplay: this.autoPlay,
        rendererSettings: { preserveAspectRatio: FITS[this.stretch!] ?? 'xMidYMid meet' },
      }));
      player.addEventListener('complete', () => this.completionBlock?.(true));
      for (const action of this.waiting.splice(0)) action(player);
      this.natural = { width: pixels(animationData.w), height: pixels(animationData.h) };
      this.requestLayout();
    };
    track(show()).catch((error: Error) =>
      console.warn(`[nsweb] The animation "${src.slice(0, 100)}" could not be shown: ${error.message}`),
    );
  }

  withPlayer(action: (player: AnimationItem) => void): void {
    if (this.player) action(this.player);
    else this.waiting.push(action);
  }

  playAnimation(): void {
    this.playAnimationFromProgressToProgress(0, 1);
  }

  playAnimationFromProgressToProgress(from: number, to: number): void {
    this.withPlayer((player) => {
      player.resetSegments(true);
      player.playSegments([from * player.totalFrames, to * player.totalFrames], true);
    });
  }

  cancelAnimation(): void {
    if (this.isAnimating()) this.completionBlock?.(false);
    this.withPlayer((player) => player.pause());
  }

  isAnimating(): boolean {
    return this.player?.isPaused === false;
  }
}
CSSType('LottieView')(LottieView);

unhonouredMethods(
  LottieView,
  'LottieView',
  'setColor setOpacity setColorValueDelegateForKeyPath setOpacityValueDelegateForKeyPath',
);
defineProperties(LottieView, { src: plain(), stretch: plain() }, (view) => view.load());
defineProperties(LottieView, { loop: flag() }, (view) =>
  view.withPlayer((player) => player.setLoop(view.loop)),
);
defineProperties(
  LottieView,
  { autoPlay: flag() },
  (view) => view.isLoaded && view.withPlayer((player) => (view.autoPlay ? player.play() : player.pause())),
);

unhonouredProperties(LottieView, 'LottieView', 'keyPathColors');
