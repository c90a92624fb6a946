import { Component, inject, NO_ERRORS_SCHEMA, signal } from '@angular/core';
import { NativeDialog, NativeScriptCommonModule } from '@nativescript/angular';
import { HttpClient } from '@angular/common/http';
import type { View } from '@nativescript/core';
import type { SwipeActionsEventData } from 'nativescript-ui-listview';
import { NativeScriptUIListViewModule } from 'nativescript-ui-listview/angular';
import { Letter, type Message } from './letter';

@Component({
  selector: 'ns-inbox',
  imports: [NativeScriptCommonModule, NativeScriptUIListViewModule],
  schemas: [NO_ERRORS_SCHEMA],

  template: `
    <ActionBar title="Inbox"></ActionBar>
    <GridLayout>
      <RadListView
        #list
        [items]="messages()"
        swipeActions="true"
        (itemSwipeProgressStarted)="onSwipeStarted($event)"
        (itemTap)="read(messages()[$event.index])"
      >
        <ng-template tkListItemTemplate let-message="item">
          <GridLayout testID="message" class="entry" marginBottom="1">
            <StackLayout>
              <Label [text]="message.subject" class="name"></Label>
              <Label [text]="message.text" class="note"></Label>
            </StackLayout>
          </GridLayout>
        </ng-template>
        <GridLayout *tkListItemSwipeTemplate columns="*, auto" marginBottom="1">
          <Button
            col="1"
            id="archive"
            text="Archive"
            class="swipe-action"
            (tap)="list.listView.notifySwipeToExecuteFinished(); archive(swiped)"
          ></Button>
        </GridLayout>
      </RadListView>
    </GridLayout>
  `,
})
export class Inbox {
  readonly messages = signal<Message[]>([]);
  swiped?: Message;
  private readonly dialogs = inject(NativeDialog);

  constructor(http: HttpClient) {
    http.get<Message[]>('~/assets/messages.json').subscribe((messages) => this.messages.set(messages));
  }

  onSwipeStarted({ data, index, swipeView }: SwipeActionsEventData): void {
    const right = swipeView.getViewById<View>('archive').getMeasuredWidth();
    Object.assign(data.swipeLimits, { left: 0, right, threshold: right / 2 });
    this.swiped = this.messages()[index];
  }

  read(message: Message): void {
    this.dialogs
      .open(Letter, { data: message })
      .afterClosed()
      .subscribe((isArchived) => isArchived && this.archive(message));
  }

  archive(message?: Message): void {
    this.messages.update((messages) => messages.filter((other) => other !== message));
  }
}
