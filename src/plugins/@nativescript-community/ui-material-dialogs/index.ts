/** The web implementation of @nativescript-community/ui-material-dialogs: core's dialogs, which can also hold a view. */
import {
  type AlertOptions,
  Builder,
  type ConfirmOptions,
  Dialogs,
  type LoginOptions,
  type PromptOptions,
  StackLayout,
  View,
} from '@nativescript/core';
import { showViewDialog } from '../../_shared/panel/view-dialog.ts';
import { unhonouredOptions } from '../../_shared/unhonoured.ts';
import { TextField } from '../ui-material-textfield/index.ts';

export const { action } = Dialogs;

const STYLES =
  'titleColor messageColor buttonTitleColor buttonInkColor buttonFont titleFont messageFont titleIcon cornerRadius';
const KEYBOARDS: Record<string, string | undefined> = {
  email: 'email',
  number: 'integer',
  decimal: 'number',
  phone: 'phone',
};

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

/** A column of Material's text fields, each with these properties, in a dialog. Gives the answer and their texts. */
async function askInFields(
  options: Options & { autoFocus?: boolean },
  ...properties: object[]
): Promise<[unknown, ...string[]]> {
  unhonouredOptions("Material's dialogs", options, STYLES);
  const fields = properties.map((own) => Object.assign(new TextField(), { margin: '8 24' }, own));
  const view = new StackLayout();
  for (const field of fields) view.addChild(field);
  const { answered } = showWithView({ okButtonText: 'OK', cancelButtonText: 'Cancel', ...options, view });
  if (options.autoFocus) fields[0].focus();
  return [await answered, ...fields.map(({ text }) => text)];
}

type Prompt = PromptOptions & { hintText?: string; helperText?: string; textFieldProperties?: object };

export async function prompt(options: Prompt | string, defaultText?: string): Promise<object> {
  const given: Prompt = typeof options === 'object' ? options : { message: options, defaultText };
  const { defaultText: text = '', hintText: hint = '', helperText: helper, inputType = 'text' } = given;
  const keyboard = KEYBOARDS[inputType] && { keyboardType: KEYBOARDS[inputType] };
  const field = {
    text,
    hint,
    helper,
    secure: inputType === 'password',
    ...keyboard,
    ...given.textFieldProperties,
  };
  const [result, typed] = await askInFields(given, field);
  return { result, text: typed };
}

type Login = LoginOptions & Partial<Record<`${'username' | 'password'}TextFieldProperties`, object>>;

export async function login(options: Login | string, name?: string, word?: string): Promise<object> {
  const given: Login =
    typeof options === 'object' ? options : { message: options, userName: name, password: word };
  const [result, userName, password] = await askInFields(
    given,
    {
      text: given.userName ?? '',
      hint: given.userNameHint ?? 'Username',
      ...given.usernameTextFieldProperties,
    },
    {
      text: given.password ?? '',
      hint: given.passwordHint ?? 'Password',
      secure: true,
      ...given.passwordTextFieldProperties,
    },
  );
  return { result, userName, password };
}

export function alert(options: Options | string): Promise<unknown> {
  if (typeof options === 'object') unhonouredOptions("Material's dialogs", options, STYLES);
  return typeof options === 'object' && options.view
    ? showWithView(options).answered
    : Dialogs.alert(options as AlertOptions);
}

export function confirm(options: Options | string): Promise<unknown> {
  if (typeof options === 'object') unhonouredOptions("Material's dialogs", options, STYLES);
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
