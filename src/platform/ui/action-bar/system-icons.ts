/** The system icons of both platforms, as outlines on a grid of 24. */
import { reportAbsent } from '../../absent/report.ts';
import { IS_IOS_LOOK } from '../../look/look.ts';

function ring(x: number, y: number, radius: number): string {
  return `M${x - radius} ${y}a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0`;
}

/** By the name that a screen reader says. */
export const OUTLINES = {
  Add: 'M12 5v14M5 12h14',
  Back: IS_IOS_LOOK ? 'M15 4l-8 8 8 8' : 'M20 12H4m7-7-7 7 7 7',
  Bookmarks: 'M12 6c-3-2-6-2-9-1v14c3-1 6-1 9 1 3-2 6-2 9-1V5c-3-1-6-1-9 1v14',
  Calendar: 'M4 6h16v14H4zM4 10h16M8 3v4m8-4v4',
  Call: 'M5 4h4l1 5-2 2q2 3 5 5l2-2 5 1v4l-1 1C11 20 4 13 4 5z',
  Camera: `M3 7h4l2-3h6l2 3h4v13H3z${ring(12, 13, 3.5)}`,
  Close: 'M6 6l12 12M18 6 6 18',
  Compose: 'M12 5H4v15h15v-8M10 14l1-3 8-8 2 2-8 8z',
  Delete: 'M4 7h16M9 7V4h6v3M6 7l1 13h10l1-13M10 11v5m4-5v5',
  Edit: 'M4 20v-4L16 4l4 4L8 20zM13 7l4 4',
  'Fast forward': 'M3 6v12l9-6zM13 6v12l9-6z',
  Gallery: 'M4 4h16v16H4zM4 17l5-6 4 5 3-3 4 4',
  Help: `${ring(12, 12, 9)}M9.5 9.5a2.5 2.5 0 1 1 4 2q-1.5 1-1.5 2M12 17v.1`,
  Home: 'M4 10l8-6 8 6v10h-5v-6H9v6H4z',
  Info: `${ring(12, 12, 9)}M12 11v6M12 7.5v.1`,
  Location: `${ring(12, 12, 7)}${ring(12, 12, 2)}M12 2v3m0 14v3M2 12h3m14 0h3`,
  Menu: 'M4 6h16M4 12h16M4 18h16',
  More: ring(12, 5, 1) + ring(12, 12, 1) + ring(12, 19, 1),
  Next: 'M6 6v12l9-6zM18 6v12',
  Organize: 'M3 5h6l2 3h10v11H3z',
  Pause: 'M8 5v14m8-14v14',
  Play: 'M7 5v14l12-7z',
  Previous: 'M18 6v12l-9-6zM6 6v12',
  Refresh: 'M19 15a7.5 7.5 0 1 1 0-6M20 4v5h-5',
  Reply: 'M9 5 4 10l5 5M4 10h10a6 6 0 0 1 6 6v3',
  Rewind: 'M21 6v12l-9-6zM11 6v12l-9-6z',
  Save: `M4 4h12l4 4v12H4zM8 8h6${ring(12, 15, 2)}`,
  Search: `${ring(10, 10, 6)}M15 15l5 5`,
  Send: 'M4 5l17 7-17 7 2-7zM6 12h6',
  Settings: 'M4 7h9m4 0h3M4 17h3m4 0h9' + ring(15, 7, 2) + ring(9, 17, 2),
  Share: IS_IOS_LOOK
    ? 'M8 10H5v11h14V10h-3M12 15V3M8 6l4-4 4 4'
    : `${ring(18, 5, 2)}${ring(6, 12, 2)}${ring(18, 19, 2)}M8 11l8-5M8 13l8 5`,
  Star: 'M12 3l3 6 6 1-4.5 4.5 1 6.5-5.5-3-5.5 3 1-6.5L3 10l6-1z',
  Upload: 'M12 16V4M7 9l5-5 5 5M4 20h16',
  View: `M2 12q10-14 20 0-10 14-20 0${ring(12, 12, 2.5)}`,
};

type Name = keyof typeof OUTLINES;

/** Android's drawables, without their `ic_menu_` and the like. Those that bear an outline's name need no entry. */
const ANDROID_ALIASES: Record<string, Name> = {
  agenda: 'Calendar',
  close_clear_cancel: 'Close',
  day: 'Calendar',
  ff: 'Fast forward',
  ic_delete: 'Close',
  info_details: 'Info',
  manage: 'Settings',
  month: 'Calendar',
  moreoverflow: 'More',
  my_calendar: 'Calendar',
  mylocation: 'Location',
  preferences: 'Settings',
  revert: 'Reply',
  rew: 'Rewind',
  rotate: 'Refresh',
  sort_by_size: 'Menu',
  star_big_off: 'Star',
  star_big_on: 'Star',
  sync: 'Refresh',
  today: 'Calendar',
};

/** UIBarButtonSystemItem, in order. Those in lower case are shown as words, and the two blanks are spacers. */
const IOS_ITEMS =
  'done,cancel,edit,save,Add,,,Compose,Reply,Share,Organize,Bookmarks,Search,Refresh,Close,Camera,Delete,Play,Pause,Rewind,Fast forward,undo,redo';

export interface SystemIcon {
  name: string;
  outline?: string;
}

function capitalized(word: string): string {
  return word.charAt(0).toUpperCase() + word.slice(1);
}

function iosItem(id: string): SystemIcon | undefined {
  const name = IOS_ITEMS.split(',')[Number(id)];
  return name === undefined ? undefined : { name: capitalized(name), outline: OUTLINES[name as Name] };
}

function androidDrawable(id: string): SystemIcon | undefined {
  const key = id.replace(/^(ic_(menu|media|input|dialog|popup)|btn)_|_(holo|material)(_dark|_light)?$/g, '');
  const name = ANDROID_ALIASES[key] ?? (capitalized(key) as Name);
  return OUTLINES[name] ? { name, outline: OUTLINES[name] } : undefined;
}

export function findSystemIcon(id: string | number): SystemIcon | undefined {
  const icon = IS_IOS_LOOK ? iosItem(String(id)) : androidDrawable(String(id));
  if (!icon) reportAbsent(`The system icon ${id}`, 'Give the item a text or an icon of its own.');
  return icon;
}
