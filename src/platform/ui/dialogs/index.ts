/** Dialogs: alert, confirm, prompt, login and action. */
import type {
  ActionOptions,
  AlertOptions,
  ConfirmOptions,
  LoginResult,
  PromptOptions,
  PromptResult,
} from '@nativescript/core';
import {
  DialogStrings,
  isDialogOptions,
  parseLoginOptions,
} from '@nativescript/core/ui/dialogs/dialogs-common';
import { createElement } from '../../../engine/dom.ts';
import { DRAWS_IOS } from '../../look/look.ts';
import { ask, type Choice } from './dialog.ts';

export * from '@nativescript/core/ui/dialogs/dialogs-common';

const INPUT_MODES: Record<string, string> = {
  email: 'email',
  number: 'numeric',
  decimal: 'decimal',
  phone: 'tel',
};

function okAndCancel(title: string, message: unknown): ConfirmOptions {
  return {
    title,
    message: String(message),
    okButtonText: DialogStrings.OK,
    cancelButtonText: DialogStrings.CANCEL,
  };
}

/** As on a device, the neutral button answers `undefined`. */
function choose(options: ConfirmOptions, fields?: HTMLInputElement[]): Promise<boolean> {
  const { okButtonText, cancelButtonText, neutralButtonText } = options;
  // A device would show no button at all, and leave a keyboard's user nothing to press.
  const ok = okButtonText ?? (cancelButtonText || neutralButtonText ? undefined : DialogStrings.OK);
  const choices: Choice<boolean>[] = [
    { text: neutralButtonText, answer: undefined!, kind: 'neutral' },
    { text: cancelButtonText, answer: false, kind: 'cancel' },
  ];
  if (DRAWS_IOS) choices.reverse();
  choices.push({ text: ok, answer: true, kind: 'ok' });
  return ask({ ...options, fields, choices, dismissed: false });
}

function field(label: string, value = '', inputType = 'text'): HTMLInputElement {
  const input = createElement('input', '');
  input.type = inputType === 'password' ? 'password' : 'text';
  input.inputMode = INPUT_MODES[inputType] ?? 'text';
  input.ariaLabel = label;
  input.value = value;
  input.autocapitalize = 'none';
  return input;
}

export async function alert(arg: unknown): Promise<void> {
  const options = isDialogOptions(arg) ? (arg as AlertOptions) : okAndCancel(DialogStrings.ALERT, arg);
  const { title, message, okButtonText, cancelable } = options;
  await choose({ title, message, okButtonText, cancelable });
}

export function confirm(arg: unknown): Promise<boolean> {
  return choose(isDialogOptions(arg) ? (arg as ConfirmOptions) : okAndCancel(DialogStrings.CONFIRM, arg));
}

export async function prompt(arg: string | PromptOptions = '', defaultText?: string): Promise<PromptResult> {
  const options: PromptOptions =
    typeof arg === 'object' ? arg : { ...okAndCancel(DialogStrings.PROMPT, arg), defaultText };
  const input = field(options.message || options.title || '', options.defaultText, options.inputType);
  input.autocapitalize =
    options.capitalizationType === 'all' ? 'characters' : (options.capitalizationType ?? 'none');
  return { result: await choose(options, [input]), text: input.value };
}

export async function login(...args: unknown[]): Promise<LoginResult> {
  const options = parseLoginOptions(args);
  const user = field(options.userNameHint || 'User name', options.userName);
  const password = field(options.passwordHint || 'Password', options.password, 'password');
  Object.assign(user, { placeholder: options.userNameHint ?? '', autocomplete: 'username' });
  Object.assign(password, { placeholder: options.passwordHint ?? '', autocomplete: 'current-password' });
  return { result: await choose(options, [user, password]), userName: user.value, password: password.value };
}

export function action(
  arg: string | ActionOptions = '',
  cancelButtonText: string = DialogStrings.CANCEL,
  actions?: string[],
): Promise<string> {
  const options: ActionOptions = typeof arg === 'object' ? arg : { message: arg, cancelButtonText, actions };
  const cancel = options.cancelButtonText ?? '';
  const choices = (options.actions ?? []).map((text, index): Choice<string> => ({
    text,
    answer: text,
    kind: options.destructiveActionsIndexes?.includes(index) ? 'destructive' : 'action',
  }));
  choices.push({ text: cancel, answer: cancel, kind: 'cancel' });
  return ask({ ...options, choices, dismissed: cancel, isList: true });
}

export const Dialogs = { alert, confirm, prompt, login, action };
