/** Builds a dialog from its parts, and waits for the user's answer. */
import { createElement } from '../../../engine/dom.ts';
import { moveFocus } from '../../../engine/focus-scope.ts';
import { type Entrance, Layer } from '../../../engine/layer.ts';
import { DRAWS_ANDROID, DRAWS_IOS, IS_IOS_LOOK } from '../../look/look.ts';
import { paintDialog } from './colors.ts';
import './dialog.css';
import './android.css';
import './ios.css';

export interface Choice<Answer> {
  text: string | undefined;
  answer: Answer;
  kind: 'ok' | 'cancel' | 'neutral' | 'action' | 'destructive';
}

export interface Dialog<Answer> {
  title?: unknown;
  message?: unknown;
  cancelable?: boolean;
  fields?: HTMLInputElement[];
  /** Those without a text are left out. */
  choices: Choice<Answer>[];
  /** The answer to Back, Escape and a tap outside. */
  dismissed: Answer;
  isList?: boolean;
}

const POP: Entrance = {
  keyframes: [
    { opacity: 0, transform: `scale(${IS_IOS_LOOK ? 1.15 : 0.92})` },
    { opacity: 1, transform: 'none' },
  ],
  durationMs: 180,
};
const RISE: Entrance = {
  keyframes: [{ transform: 'translateY(110%)' }, { transform: 'none' }],
  durationMs: 300,
};

let lastId = 0;

function addText(form: HTMLElement, tag: 'h2' | 'p', text: unknown, relation: string): void {
  if (text === undefined || text === null || text === '') return;
  const element = form.firstElementChild!.appendChild(createElement(tag, ''));
  element.textContent = String(text);
  const lastWords = DRAWS_IOS && /(?<=\S )\S+ \S+$/.exec(element.textContent);
  if (lastWords) {
    element.textContent = String(text).slice(0, lastWords.index);
    element.appendChild(createElement('span', 'ns-last-words')).textContent = lastWords[0];
  }
  element.id = `ns-dialog-${++lastId}`;
  form.setAttribute(relation, element.id);
}

export function ask<Answer>(dialog: Dialog<Answer>): Promise<Answer> {
  const { fields = [], choices, isList } = dialog;
  // Android's list has room for a title alone, and shows the message only in its place.
  const [title, message] =
    DRAWS_ANDROID && isList && choices.length > 1
      ? [dialog.title || dialog.message]
      : [dialog.title, dialog.message];
  const form = createElement('form', isList ? 'ns-dialog ns-dialog-list' : 'ns-dialog');
  const body = form.appendChild(createElement('div', 'ns-dialog-body'));
  const list = form.appendChild(createElement('div', 'ns-dialog-actions'));
  const row = form.appendChild(createElement('div', 'ns-dialog-buttons'));
  form.role = fields.length > 0 || isList ? 'dialog' : 'alertdialog';
  form.ariaModal = 'true';
  form.noValidate = true;
  addText(form, 'h2', title, 'aria-labelledby');
  addText(form, 'p', message, title ? 'aria-describedby' : 'aria-labelledby');
  body.append(...fields);

  return new Promise((resolve) => {
    const close = (answer: Answer): void => {
      void layer.close();
      resolve(answer);
    };
    for (const { text, answer, kind } of choices) {
      if (!text) continue;
      const isInList = kind === 'action' || kind === 'destructive';
      const button = (isInList ? list : row).appendChild(createElement('button', `ns-dialog-${kind}`));
      // Enter in a field presses the form's submit button.
      button.type = kind === 'ok' ? 'submit' : 'button';
      button.textContent = text;
      if (DRAWS_IOS && __NSWEB_WIDGETS__.prefersOk && kind === 'ok') button.classList.add('ns-preferred');
      button.addEventListener('click', () => close(answer));
    }
    form.addEventListener('submit', (event) => event.preventDefault());
    const layer = new Layer(form, {
      entrance: IS_IOS_LOOK && isList ? RISE : POP,
      onDismiss: () => dialog.cancelable !== false && close(dialog.dismissed),
      isSystem: true,
    });
    paintDialog(form);
    moveFocus(fields[0] ?? row.querySelector('[type=submit]'));
    fields[0]?.select();
  });
}
