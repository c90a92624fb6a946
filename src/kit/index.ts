/** `nsweb/kit`: components built on core's public API alone, so that an app can keep them in its native build. */
export { AngularSnappingStepper } from './angular-stepper.ts';
export { SnappingStepper, type StepperChangeData } from './snapping-stepper.ts';
export { type SwipeEventData, SwipeRow } from './swipe-row.ts';
export type { SwipeSide } from './swipe-rules.ts';
