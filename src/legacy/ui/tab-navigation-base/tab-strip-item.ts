/** TabStripItem, as it was in core 6 and 7. */
export * from '../../../platform/tabs/strip-item.ts';
