/** The web implementation of @nativescript/iqkeyboardmanager: as on Android, its views add nothing. */
import { ContentView, TextView } from '@nativescript/core';
import { reportIgnored } from '../../_shared/ignored.ts';

reportIgnored('@nativescript/iqkeyboardmanager');

export class PreviousNextView extends ContentView {}
export class TextViewWithHint extends TextView {}
