/** The web implementation of @nativescript/animated-circle: a ring that fills, around a text or a child. */
import { ContentView, CSSType } from '@nativescript/core';
import { elementOf } from '../../../platform/ui/core/view/element.ts';
import { type AnyColor, cssColor } from '../../_shared/colors.ts';
import { amount, colour, defineProperties, defineStyles, flag, plain } from '../../_shared/properties.ts';
import { unhonouredProperties } from '../../_shared/unhonoured.ts';
import './animated-circle.css';

/** Angles run clockwise from three o'clock. */
const TOP_DEGREES = 270;
const SPINNER_PERCENT = 15;

function createShape<Name extends keyof SVGElementTagNameMap>(name: Name): SVGElementTagNameMap[Name] {
  return document.createElementNS('http://www.w3.org/2000/svg', name);
}

function setAttributes(element: Element, values: Record<string, string | number>): void {
  for (const [name, value] of Object.entries(values)) element.setAttribute(name, String(value));
}

export class AnimatedCircle extends ContentView {
  declare progress: number;
  declare maxValue: number;
  declare animated: boolean;
  declare animationDuration: number;
  declare clockwise: boolean;
  declare startAngle: number;
  declare rimWidth: number;
  declare barWidth?: number;
  declare text: unknown;
  declare textSize: number;
  declare textColor: AnyColor;
  declare fillColor: AnyColor;
  declare rimColor: AnyColor;
  declare barColor: AnyColor;
  declare spinBarColor: AnyColor;
  private isSpinning = false;
  private ring?: SVGSVGElement;

  override initNativeView(): void {
    super.initNativeView();
    this.ring = createShape('svg');
    this.ring.append(createShape('circle'), createShape('circle'), createShape('text'));
    elementOf(this)!.prepend(this.ring);
  }

  override disposeNativeView(): void {
    this.ring?.remove();
    this.ring = undefined;
    super.disposeNativeView();
  }

  override layout(left: number, top: number, right: number, bottom: number, setFrame?: boolean): void {
    super.layout(left, top, right, bottom, setFrame);
    this.paint();
  }

  spin(): void {
    this.isSpinning = true;
    this.paint();
  }

  stopSpinning(): void {
    this.isSpinning = false;
    this.paint();
  }

  paint(): void {
    const { ring, isSpinning } = this;
    if (!ring) return;
    const [rim, bar, label] = ring.children;
    const { width, height } = this.getActualSize();
    const barWidth = this.barWidth || this.rimWidth;
    const radius = Math.max((Math.min(width, height) - Math.max(barWidth, this.rimWidth)) / 2, 0);
    const circle = { cx: '50%', cy: '50%', r: radius };
    const percent = isSpinning ? SPINNER_PERCENT : Math.min((100 * this.progress) / this.maxValue || 0, 100);

    setAttributes(ring, { class: isSpinning ? 'ns-ring ns-ring-spinning' : 'ns-ring', role: 'progressbar' });
    ring.ariaValueNow = isSpinning ? null : String(Math.round(percent));
    setAttributes(rim, {
      ...circle,
      fill: cssColor(this.fillColor) || 'none',
      stroke: cssColor(this.rimColor) || '#ff5722',
      'stroke-width': this.rimWidth,
    });
    setAttributes(bar, {
      ...circle,
      class: 'ns-ring-bar',
      pathLength: 100,
      // A bar of no length would still show its round end.
      stroke:
        percent > 0 ? cssColor((isSpinning && this.spinBarColor) || this.barColor) || '#3d8ff4' : 'none',
      'stroke-width': barWidth,
    });
    Object.assign((bar as SVGElement).style, {
      strokeDashoffset: `${100 - percent}px`,
      transform: `rotate(${this.startAngle || TOP_DEGREES}deg) scaleY(${this.clockwise ? 1 : -1})`,
      transitionDuration: `${this.animated ? this.animationDuration : 0}ms`,
    });
    setAttributes(label, {
      x: '50%',
      y: '50%',
      fill: cssColor(this.textColor) || 'orange',
      'font-size': this.textSize,
    });
    label.textContent = String(this.text ?? '');
  }
}
CSSType('AnimatedCircle')(AnimatedCircle);

defineProperties(
  AnimatedCircle,
  {
    progress: amount(0),
    maxValue: amount(100),
    animated: flag(),
    animationDuration: amount(1000),
    clockwise: flag(true),
    startAngle: amount(0),
    rimWidth: amount(5),
    barWidth: amount(),
    text: plain(''),
    textSize: amount(8),
    textColor: colour,
    fillColor: colour,
  },
  (view) => view.paint(),
);
defineStyles(AnimatedCircle, { rimColor: colour, barColor: colour, spinBarColor: colour }, (view) =>
  view.paint(),
);

unhonouredProperties(AnimatedCircle, 'AnimatedCircle', 'animateFrom endAngle');
