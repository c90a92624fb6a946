/** The base of Tabs and BottomNavigation, as it was in core 6 and 7. */
export * from '../../../platform/tabs/navigation.ts';
