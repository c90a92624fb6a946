import { Component, inject, NO_ERRORS_SCHEMA } from '@angular/core';
import { NATIVE_DIALOG_DATA, NativeDialogRef, NativeScriptCommonModule } from '@nativescript/angular';

export interface Message {
  subject: string;
  text: string;
}

@Component({
  selector: 'ns-letter',
  imports: [NativeScriptCommonModule],
  schemas: [NO_ERRORS_SCHEMA],

  template: `
    <StackLayout class="sheet" padding="24">
      <Label [text]="message.subject" testID="subject" class="name"></Label>
      <Label
        [text]="message.text"
        class="note"
        margin="6 0 20"
        width="260"
        horizontalAlignment="left"
      ></Label>
      <Button text="Archive it" class="filled" (tap)="dialog.close(true)"></Button>
      <Button text="Keep it" class="tonal" (tap)="dialog.close(false)"></Button>
    </StackLayout>
  `,
})
export class Letter {
  readonly message = inject<Message>(NATIVE_DIALOG_DATA);
  readonly dialog = inject(NativeDialogRef);
}
