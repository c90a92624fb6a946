/** The web implementation of @nativescript-community/systemui. */
import { Page } from '@nativescript/core';
import { keepScreenOn } from '../../_shared/device/wake-lock.ts';
import { ignoredCall } from '../../_shared/ignored.ts';
import { addMembers } from '../../_shared/members.ts';
import { defineStyles, flag } from '../../_shared/properties.ts';

const ignored = ignoredCall("Changing the system's bars with @nativescript-community/systemui");

export function installMixins(): void {
  addMembers(Page, {
    showStatusBar: ignored,
    hideStatusBar: ignored,
    setStatusBarVisibility: ignored,
    checkStatusBarVisibility: ignored,
  });
  defineStyles(
    Page,
    { keepScreenAwake: flag() },
    (page) => void keepScreenOn(page.get('keepScreenAwake') as boolean).catch(ignored),
  );
  void ignored();
}
