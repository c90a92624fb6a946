/** The Material BottomNavigation, with the parts of its strip. */
export * from '../ui-material-core-tabs/tab-navigation.ts';
