import { NavigationButton, type Page } from '@nativescript/core';

/** iOS adds a back button by itself; on Android the app does. */
export function addBackButton(page: Page): void {
  if (page.actionBar.navigationButton) return;
  const button = new NavigationButton();
  button.text = 'Back';
  if (button.android) button.android.systemIcon = 'ic_menu_back';
  button.on('tap', () => page.frame.goBack());
  page.actionBar.navigationButton = button;
}
