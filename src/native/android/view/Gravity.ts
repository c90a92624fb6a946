/** android.view.Gravity. */
import { statics } from '../../_shared/object.ts';
import { provide } from '../../_shared/registry.ts';

export const Gravity = statics({
  NO_GRAVITY: 0,
  CENTER_HORIZONTAL: 1,
  LEFT: 3,
  RIGHT: 5,
  FILL_HORIZONTAL: 7,
  HORIZONTAL_GRAVITY_MASK: 7,
  CENTER_VERTICAL: 16,
  CENTER: 17,
  TOP: 48,
  BOTTOM: 80,
  FILL_VERTICAL: 112,
  VERTICAL_GRAVITY_MASK: 112,
  FILL: 119,
  START: 0x800003,
  END: 0x800005,
});

provide({ 'android.view.Gravity': Gravity });
