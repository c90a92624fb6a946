/** The base of the Material Tabs and BottomNavigation. */
export * from '../../../platform/tabs/navigation.ts';
