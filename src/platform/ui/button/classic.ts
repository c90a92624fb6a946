/** The padding and shape of a Button in the classic drawing, which give way when room is short. */
import { IS_IOS_LOOK } from '../../look/look.ts';
import { layout } from '../../utils/layout-helper/index.ts';
import type { TextBase, TextDefaults } from '../text-base/index.ts';

const DEFAULTS: TextDefaults = IS_IOS_LOOK
  ? { size: 17, paddingY: 6 }
  : { size: 14, weight: 500, paddingX: 24, paddingY: 16, wraps: true };
/** In a button that is stretched, more padding would not show, and would only make the text wrap sooner. */
const STRETCHED_PADDING_DIP = IS_IOS_LOOK ? 0 : 8;
/** Android's button is at least this wide, so it fills any less room as if it were stretched. */
const NARROW_ROOM_DIP = IS_IOS_LOOK ? 0 : 88;
/** With less, the pill's ends would cut the text. */
const PILL_PADDING_DIP = 6;
/** With less, the pill's top and foot would. */
const PILL_HEIGHT_DIP = 24;

const stretched = /* @__PURE__ */ new WeakSet<TextBase>();

export function noteRoom(button: TextBase, widthSpec: number): void {
  const mode = layout.getMeasureSpecMode(widthSpec);
  const room = layout.toDeviceIndependentPixels(layout.getMeasureSpecSize(widthSpec));
  if (mode === layout.EXACTLY || (mode === layout.AT_MOST && room < NARROW_ROOM_DIP)) stretched.add(button);
  else stretched.delete(button);
}

/** The default padding makes room around the text. In a button of a given size, it would only crowd the text out. */
export function classicDefaults(button: TextBase): TextDefaults {
  const { paddingX, paddingY } = DEFAULTS;
  return {
    ...DEFAULTS,
    paddingX: button.effectiveWidth >= 0 ? 0 : stretched.has(button) ? STRETCHED_PADDING_DIP : paddingX,
    paddingY: button.effectiveHeight < 0 ? paddingY : 0,
  };
}

export function fitPill(button: TextBase): void {
  const padding = Math.min(button.effectivePaddingLeft, button.effectivePaddingRight);
  const isNarrow =
    !stretched.has(button) && button.effectiveWidth < 0 && padding < layout.toDevicePixels(PILL_PADDING_DIP);
  const isLow = button.getActualSize().height < PILL_HEIGHT_DIP;
  button.nativeViewProtected.classList.toggle('ns-hugging', isNarrow || isLow);
}
