/** The web implementation of nativescript-menu. */
import { Dialogs } from '@nativescript/core';

type Action = string | { title: string };

export const Menu = {
  async popup({
    actions,
    cancelButtonText = 'Cancel',
    title,
    message,
  }: {
    actions: Action[];
    cancelButtonText?: string;
    title?: string;
    message?: string;
  }): Promise<object | false> {
    const titles = actions.map((each) => (typeof each === 'string' ? each : each.title));
    const id = titles.indexOf(await Dialogs.action({ title, message, cancelButtonText, actions: titles }));
    const chosen = actions[id];
    return id < 0 ? false : typeof chosen === 'string' ? { id, title: chosen } : { id, ...chosen };
  },
};
