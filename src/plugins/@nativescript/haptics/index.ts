/** The web implementation of @nativescript/haptics: short vibrations. */
import { canVibrate, vibrate } from '../../_shared/device/vibration.ts';
import { numbered } from '../../_shared/enums.ts';

export const HapticNotificationType = numbered('SUCCESS WARNING ERROR', 1);
export const HapticImpactType = numbered('LIGHT MEDIUM HEAVY', 1);

const TICK_MS = 10;
const PULSE_MS = 40;

export const Haptics = {
  isSupported: canVibrate,
  is6SAnd6SPlusSupported: (): boolean => false,
  /** One pulse for success, two for a warning and three for an error. */
  notification: (type = HapticNotificationType.SUCCESS): void =>
    vibrate(Array<number>(2 * type - 1).fill(PULSE_MS)),
  impact: (type = HapticImpactType.MEDIUM): void => vibrate([2 * type * TICK_MS]),
  selection: (): void => vibrate([TICK_MS]),
};

export const HapticsFallback = {
  weakBoom: (): void => Haptics.impact(HapticImpactType.LIGHT),
  strongBoom: (): void => Haptics.impact(HapticImpactType.HEAVY),
  burst: (): void => Haptics.notification(HapticNotificationType.ERROR),
};
