/** What `ui/frame` had until core 5. */
export { _stack as stack } from '@nativescript/core/ui/frame/frame-common';
