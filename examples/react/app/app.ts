import { SnappingStepper, SwipeRow } from 'nsweb/kit';
import { createElement } from 'react';
import { registerElement, start } from 'react-nativescript';
import { Screens } from './Screens';

/** How react-nativescript is told that a view is a layout. */
const LAYOUT_VIEW = 4;

registerElement('swipeRow', () => SwipeRow, { viewFlags: LAYOUT_VIEW });
registerElement('snappingStepper', () => SnappingStepper);

start(createElement(Screens));
