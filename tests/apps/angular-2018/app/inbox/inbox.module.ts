import { Component, NgModule, ViewContainerRef } from '@angular/core';
import { Http } from '@angular/http';
import { NativeScriptCommonModule } from 'nativescript-angular/common';
import { ModalDialogParams, ModalDialogService } from 'nativescript-angular/modal-dialog';
import { NativeScriptRouterModule } from 'nativescript-angular/router';
import { LISTVIEW_DIRECTIVES } from 'nativescript-telerik-ui/listview/angular';

@Component({
  template: `
    <StackLayout padding="24">
      <Button [text]="'Archive ' + params.context" (tap)="params.closeCallback(true)"></Button>
    </StackLayout>
  `,
})
export class LetterComponent {
  constructor(public params: ModalDialogParams) {}
}

@Component({ template: '<Label text="Nothing is archived"></Label>' })
export class ArchiveComponent {}

@Component({
  template: `
    <GridLayout rows="auto, *">
      <Button text="Open the archive" nsRouterLink="../archive"></Button>
      <RadListView row="1" [items]="subjects" (itemTap)="read(subjects[$event.index])">
        <ng-template tkListItemTemplate let-subject="item">
          <StackLayout class="row"><Label [text]="subject" testID="subject"></Label></StackLayout>
        </ng-template>
      </RadListView>
    </GridLayout>
  `,
})
export class InboxComponent {
  subjects: string[] = [];

  constructor(
    http: Http,
    private modals: ModalDialogService,
    private viewContainerRef: ViewContainerRef,
  ) {
    http.get('~/assets/subjects.json').subscribe((response) => (this.subjects = response.json()));
  }

  read(context: string) {
    this.modals
      .showModal(LetterComponent, { context, viewContainerRef: this.viewContainerRef })
      .then((isArchived) => {
        if (isArchived) this.subjects = this.subjects.filter((subject) => subject !== context);
      });
  }
}

@NgModule({
  imports: [
    NativeScriptCommonModule,
    NativeScriptRouterModule.forChild([
      { path: '', component: InboxComponent },
      { path: 'archive', component: ArchiveComponent },
    ]),
  ],
  declarations: [InboxComponent, ArchiveComponent, LetterComponent, LISTVIEW_DIRECTIVES],
  entryComponents: [LetterComponent],
})
export class InboxModule {}
