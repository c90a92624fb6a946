/** The web implementation of @nativescript-community/ui-material-dialogs: core's dialogs, which can also hold a view. */
import {
  type AlertOptions,
  Builder,
  type ConfirmOptions,
  Dialogs,
  StackLayout,
  View,
} from '@nativescript/core';
import { showViewDialog } from '../../_shared/panel/view-dialog.ts';

export const { prompt, login, action } = Dialogs;

type Options = ConfirmOptions & {
  view?: View | string;
  context?: object;
  closeCallback?(...results: unknown[]): void;
};

function showWithView(options: Options): ReturnType<typeof showViewDialog<unknown>> {
  const { view = new StackLayout(), context = {} } = options;
  const content = view instanceof View ? view : Builder.createViewFromEntry({ moduleName: view });
  const closeCallback = (result: unknown): void => dialog.close(result);
  if (!content.bindingContext) content.bindingContext = Object.assign(context, { closeCallback });
  const dialog = showViewDialog<unknown>({
    ...options,
    content,
    buttons: [
      [options.neutralButtonText, undefined],
      [options.cancelButtonText, false],
      [options.okButtonText, true],
    ],
    dismissed: false,
  });
  content.notify({ eventName: 'shownModally', object: content, context, closeCallback });
  void dialog.answered.then((result) => options.closeCallback?.(result));
  return dialog;
}

export function alert(options: Options | string): Promise<unknown> {
  return typeof options === 'object' && options.view
    ? showWithView(options).answered
    : Dialogs.alert(options as AlertOptions);
}

export function confirm(options: Options | string): Promise<unknown> {
  return typeof options === 'object' && options.view
    ? showWithView(options).answered
    : Dialogs.confirm(options as ConfirmOptions);
}

export class AlertDialog {
  private shown?: ReturnType<typeof showWithView>;

  constructor(private readonly options: Options) {}

  show(onClosed?: (result: unknown) => void): void {
    this.shown = showWithView(this.options);
    void this.shown.answered.then(onClosed);
  }

  async hide(): Promise<void> {
    this.shown?.close(undefined);
  }
}
