/** Tabs, as it was in core 6 and 7, with the parts of its strip. */
export * from './tab-navigation-base/index.ts';
export * from './tab-navigation-base/tab-content-item.ts';
export * from './tab-navigation-base/tab-strip-item.ts';
export * from './tab-navigation-base/tab-strip.ts';
