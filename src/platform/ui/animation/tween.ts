/** Takes one property of one view to a new value, on a Web Animation. */
import type { View } from '@nativescript/core';
import type { PropertyAnimation } from '@nativescript/core/ui/animation/animation-shared';
import { ENDLESS } from '../../../engine/activity.ts';
import { elementOf } from '../core/view/element.ts';
import { type Channel, CHANNELS, type StyleValues } from './channels.ts';
import { easingOf } from './curves.ts';

const DEFAULT_DURATION_MS = 300;

/** The tween that is drawing each of a view's properties. */
const owners = new WeakMap<View, Map<Channel, Tween>>();

export interface TweenOptions {
  /** The values of `@keyframes` are kept apart from those that the app sets, and lie over them. */
  isKeyframe: boolean;
  /** Part of a loop that never ends, which tests must not wait for. */
  isEndless: boolean;
}

export class Tween {
  private readonly view: View;
  private readonly channel: Channel;
  private clock?: Animation;
  private ends: number[][] = [];
  /** What the style held before this tween first wrote to it. */
  private readonly overwritten: StyleValues = {};

  constructor(
    private readonly definition: PropertyAnimation,
    private readonly options: TweenOptions,
  ) {
    this.view = definition.target;
    this.channel = CHANNELS[definition.property];
  }

  private get isOwner(): boolean {
    return owners.get(this.view)?.get(this.channel) === this;
  }

  /** `onDone` is called when the view holds the final value, and never after `undo`. */
  play(onDone: () => void): void {
    const { delay = 0 } = this.definition;
    // The delay runs by itself, because the starting value is whatever the view has when it is over.
    if (delay > 0) this.run([], { duration: delay }, () => this.begin(onDone));
    else this.begin(onDone);
  }

  /** Stops, and puts back what the view had. */
  undo(): void {
    this.stop();
    Object.assign(this.view.style, this.overwritten);
  }

  private begin(onDone: () => void): void {
    const { view, channel } = this;
    const { value, duration = DEFAULT_DURATION_MS, iterations, curve } = this.definition;
    const byChannel = owners.get(view) ?? new Map<Channel, Tween>();
    byChannel.get(channel)?.giveWay();
    owners.set(view, byChannel.set(channel, this));

    const to = channel.to(view, value as never);
    this.ends = [channel.from(view, to), to];
    const timing = { duration, iterations: iterations || 1, easing: easingOf(curve) };
    this.run(channel.keyframes?.(this.ends, view) ?? [], timing, () => {
      try {
        if (this.isOwner) this.write(channel.finalStyle?.(value as never) ?? channel.style(to));
      } finally {
        this.stop();
        onDone();
      }
    });
    if (!channel.keyframes) requestAnimationFrame(() => this.writeEveryFrame());
  }

  private run(keyframes: Keyframe[], timing: EffectTiming, onFinish: () => void): void {
    this.clock?.cancel();
    // A view that is not on screen still takes its time, and gets its values.
    const effect = new KeyframeEffect(elementOf(this.view) ?? null, keyframes, { ...timing, fill: 'both' });
    const clock = (this.clock = new Animation(effect));
    if (this.options.isEndless) clock.id = ENDLESS;
    clock.play();
    // It is `undo` that cancels, and so rejects.
    clock.finished
      .then(
        () => this.clock === clock && onFinish(),
        () => {},
      )
      .catch(reportError);
  }

  private writeEveryFrame(): void {
    if (!this.isOwner || !elementOf(this.view)) return;
    this.writeCurrent();
    requestAnimationFrame(() => this.writeEveryFrame());
  }

  /** A newer animation carries on from where this one has got to. This one's promise still keeps its time. */
  giveWay(): void {
    this.writeCurrent();
    (this.clock!.effect as KeyframeEffect).setKeyframes([]);
  }

  private writeCurrent(): void {
    const progress = this.clock!.effect!.getComputedTiming().progress ?? 0;
    const [from, to] = this.ends;
    this.write(this.channel.style(from.map((start, index) => start + (to[index] - start) * progress)));
  }

  private write(values: StyleValues): void {
    const style = this.view.style as typeof this.view.style & StyleValues;
    for (const [name, value] of Object.entries(values)) {
      const key = this.options.isKeyframe ? `keyframe:${name}` : name;
      if (!(key in this.overwritten)) this.overwritten[key] = style[key];
      style[key] = value;
    }
  }

  private stop(): void {
    this.clock?.cancel();
    this.clock = undefined;
    if (this.isOwner) owners.get(this.view)!.delete(this.channel);
  }
}
