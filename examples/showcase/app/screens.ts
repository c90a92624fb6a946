/** The showcase's screens, in the order of its menus. */

export interface Screen {
  title: string;
  summary: string;
  /** The page's module name. */
  page: string;
  color: string;
}

export const SCREENS: Screen[] = [
  {
    title: 'People',
    summary: 'Swipe to edit or delete, with SwipeRow',
    page: 'people/people-page',
    color: '#1f6fde',
  },
  {
    title: 'Rows by hand',
    summary: 'The same list, from a pan and an animation',
    page: 'people/by-hand-page',
    color: '#0b7f74',
  },
  {
    title: 'Reading list',
    summary: 'RadListView, with three styles of swipe',
    page: 'reading/reading-page',
    color: '#9333c9',
  },
  {
    title: 'Long list',
    summary: '100,000 rows of different heights',
    page: 'numbers/numbers-page',
    color: '#2b7a2e',
  },
  {
    title: 'Snapping stepper',
    summary: 'Tap it, hold it or drag it',
    page: 'stepper/stepper-page',
    color: '#c2410c',
  },
  {
    title: 'To-do list',
    summary: 'Keyframes, swipes and saved settings',
    page: 'todo/todo-page',
    color: '#d6336c',
  },
  {
    title: 'Tabs',
    summary: 'A Frame in each, with a history of its own',
    page: 'navigation/tabs-page',
    color: '#0e7490',
  },
  {
    title: 'Split screen',
    summary: 'Two Frames side by side',
    page: 'navigation/split-page',
    color: '#9333ea',
  },
  {
    title: 'Transitions',
    summary: 'Thirteen with names, and one of your own',
    page: 'navigation/transitions-page',
    color: '#b45309',
  },
  {
    title: 'Modal',
    summary: 'Pick a colour, and bring it back',
    page: 'navigation/modal-page',
    color: '#15803d',
  },
  {
    title: 'Layouts and styles',
    summary: 'Six layouts, gradients, shadows and text',
    page: 'layouts/layouts-page',
    color: '#6d4aff',
  },
  {
    title: 'Controls',
    summary: 'Switches, sliders, pickers and fields',
    page: 'controls/controls-page',
    color: '#0b7285',
  },
];
