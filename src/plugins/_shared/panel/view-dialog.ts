/** A dialog around a view of the app's, or of a plugin's. */
import { Button, Label, StackLayout, type View } from '@nativescript/core';
import { FADE, Panel } from './panel.ts';

const MOST_WIDTH_DIP = 420;
const MARGIN_DIP = 24;

export interface ViewDialog<Answer> {
  title?: string;
  message?: string;
  content: View;
  /** Those without a text are left out. */
  buttons: [text: string | undefined, answer: Answer][];
  dismissed: Answer;
  cancelable?: boolean;
}

export function showViewDialog<Answer>(dialog: ViewDialog<Answer>): {
  answered: Promise<Answer>;
  close(answer: Answer): void;
} {
  const root = Object.assign(new StackLayout(), { accessibilityLabel: dialog.title });
  const row = Object.assign(new StackLayout(), {
    orientation: 'horizontal',
    horizontalAlignment: 'right',
    margin: 12,
  });
  let close!: (answer: Answer) => void;
  const answered = new Promise<Answer>((resolve) => {
    close = (answer) => {
      resolve(answer);
      // The content may be shown again.
      void panel.close().then(() => root.removeChildren());
    };
  });
  for (const [text, fontSize] of [
    [dialog.title, 22],
    [dialog.message, 15],
  ] as const)
    if (text)
      root.addChild(Object.assign(new Label(), { text, fontSize, textWrap: true, margin: '20 24 8' }));
  root.addChild(dialog.content);
  for (const [text, answer] of dialog.buttons) {
    if (!text) continue;
    const button = Object.assign(new Button(), { text, marginLeft: 4, minWidth: 64 });
    button.on('tap', () => close(answer));
    row.addChild(button);
  }
  if (row.getChildrenCount() > 0) root.addChild(row);
  const panel = new Panel(root, {
    className: 'ns-view-dialog',
    entrance: FADE,
    width: (screen) => Math.min(screen - 2 * MARGIN_DIP, MOST_WIDTH_DIP),
    onDismiss: () => dialog.cancelable !== false && close(dialog.dismissed),
  }).open();
  return { answered, close };
}
