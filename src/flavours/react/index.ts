/** Prepares React before the app's entry runs. */

// Required, since Fast Refresh refuses to be in a build.
if (__DEV__) (require('./hot.js') as typeof import('./hot.ts')).listenToRenderers();
