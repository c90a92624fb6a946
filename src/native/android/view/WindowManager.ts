/** The constants of android.view.WindowManager. */
import { statics } from '../../_shared/object.ts';
import { provide } from '../../_shared/registry.ts';

export const LayoutParams = statics({
  FLAG_KEEP_SCREEN_ON: 0x80,
  FLAG_LAYOUT_NO_LIMITS: 0x200,
  FLAG_FULLSCREEN: 0x400,
  FLAG_SECURE: 0x2000,
  FLAG_TRANSLUCENT_STATUS: 0x4000000,
  FLAG_TRANSLUCENT_NAVIGATION: 0x8000000,
  FLAG_DRAWS_SYSTEM_BAR_BACKGROUNDS: 0x80000000 | 0,
});

provide({ 'android.view.WindowManager': statics({ LayoutParams }) });
