export const SCREENS = [
  {
    path: '/league',
    title: 'League',
    about: 'A guard, a login, and an outlet in each tab',
    color: '#c2185b',
  },
  { path: '/stepper', title: 'Stepper', about: 'From the kit, bound both ways', color: '#6a3de8' },
  { path: '/by-hand', title: 'By hand', about: 'A stepper made of touch, pan and a pipe', color: '#1565c0' },
  { path: '/guests', title: 'Guests', about: 'Rows that swipe, from the kit', color: '#00796b' },
  { path: '/inbox', title: 'Inbox', about: 'RadListView, HttpClient and a dialog', color: '#b45309' },
];
