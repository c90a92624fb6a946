import { render } from '@nativescript-community/solid-js';
import { Application } from '@nativescript/core';
import { makeLayout, registerElement } from 'dominative';
import { SnappingStepper, SwipeRow } from 'nsweb/kit';
import { Screens } from './Screens';

registerElement('swiperow', makeLayout(SwipeRow));
registerElement('snappingstepper', SnappingStepper);

Application.run({
  create() {
    render(() => <Screens />, document.body);
    return document;
  },
});
