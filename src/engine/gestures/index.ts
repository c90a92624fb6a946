/** Touch, mouse and pen input for widgets: `registerDrag` to own a drag, `watchContacts` to look on. */
export { type Drag, type DragOptions, DragPriority, registerDrag } from './arbiter.ts';
export { type Contact, type ContactListener, LONG_PRESS_MS } from './contact.ts';
export { contactOfClick, watchContacts } from './input.ts';
export type { Axis } from './direction.ts';
