/** android.os.Build. */
import { DEVICES } from '../../../platform/platform/device/simulated.ts';
import { statics } from '../../_shared/object.ts';
import { provide } from '../../_shared/registry.ts';

const { manufacturer, model, osVersion, sdkVersion } = DEVICES.android;
/** From level 14 on. */
const CODES =
  'ICE_CREAM_SANDWICH ICE_CREAM_SANDWICH_MR1 JELLY_BEAN JELLY_BEAN_MR1 JELLY_BEAN_MR2 KITKAT KITKAT_WATCH LOLLIPOP ' +
  'LOLLIPOP_MR1 M N N_MR1 O O_MR1 P Q R S S_V2 TIRAMISU UPSIDE_DOWN_CAKE VANILLA_ICE_CREAM BAKLAVA';

provide({
  'android.os.Build': statics({
    MANUFACTURER: manufacturer,
    BRAND: manufacturer.toLowerCase(),
    MODEL: model,
    VERSION: statics({ SDK_INT: Number(sdkVersion), SDK: sdkVersion, RELEASE: osVersion }),
    VERSION_CODES: statics(Object.fromEntries(CODES.split(' ').map((name, index) => [name, 14 + index]))),
  }),
});
