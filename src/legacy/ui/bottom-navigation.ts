/** BottomNavigation, as it was in core 6 and 7. It shares its parts with Tabs. */
export * from './tabs.ts';
