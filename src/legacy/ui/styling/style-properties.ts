/** What `ui/styling/style-properties` had until core 7. */
import { CoreTypes } from '@nativescript/core';

export { transformConverter } from '@nativescript/core/ui/styling/css-transform';
export const { zeroLength } = CoreTypes;
