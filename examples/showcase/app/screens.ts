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
    title: 'Layouts and styles',
    summary: 'Six layouts, gradients, shadows and text',
    page: 'layouts/layouts-page',
    color: '#6d4aff',
  },
];
