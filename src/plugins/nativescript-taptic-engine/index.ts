/** The web implementation of nativescript-taptic-engine, which became @nativescript/haptics. */
import { Haptics, HapticsFallback } from '../@nativescript/haptics/index.ts';

export {
  HapticImpactType as TapticEngineImpactStyle,
  HapticNotificationType as TapticEngineNotificationType,
} from '../@nativescript/haptics/index.ts';

export class TapticEngine {
  notification = async (options?: { type?: number }): Promise<void> => Haptics.notification(options?.type);
  impact = async (options?: { style?: number }): Promise<void> => Haptics.impact(options?.style);
  selection = async (): Promise<void> => Haptics.selection();
}

export class TapticEngineUnofficial {
  weakBoom = async (): Promise<void> => HapticsFallback.weakBoom();
  strongBoom = async (): Promise<void> => HapticsFallback.strongBoom();
  burst = async (): Promise<void> => HapticsFallback.burst();
}
