// Each member is changed where only zone.js can tell Angular of it.
import { animate, state, style, transition, trigger } from '@angular/animations';
import { HttpClient } from '@angular/common/http';
import { Component } from '@angular/core';
import { ModalDialogParams, ModalDialogService } from '@nativescript/angular';
import { Connectivity, Page } from '@nativescript/core';

@Component({
  standalone: false,
  template: `<StackLayout
    ><Button [text]="params.context" (tap)="params.closeCallback('answered')"></Button
  ></StackLayout>`,
})
export class Question {
  constructor(readonly params: ModalDialogParams) {}
}

@Component({
  animations: [trigger('faded', [state('6', style({ opacity: 0.5 })), transition('5 => 6', animate(50))])],
  standalone: false,
  template: `
    <StackLayout>
      <Label id="last" [text]="last"></Label>
      <TextField [(ngModel)]="url"></TextField>
      <Label id="url" [text]="url"></Label>
      <SnappingStepper [(value)]="count"></SnappingStepper>
      <Label id="count" [text]="count" [@faded]="count"></Label>
      <Button text="wait" (tap)="wait()"></Button>
      <Button text="get" (tap)="get()"></Button>
      <Button text="ask" (tap)="ask()"></Button>
    </StackLayout>
  `,
})
export class Tasks {
  last = 'nothing';
  url = 'none yet';
  count = 5;

  constructor(
    page: Page,
    private http: HttpClient,
    private dialogs: ModalDialogService,
  ) {
    setTimeout(() => (this.last = 'timer'), 100);
    page.on('poke', () => (this.last = 'poked'));
    Connectivity.startMonitoring((type) => (this.last = `connection ${type}`));
  }

  ngDoCheck() {
    globalThis.checks = (globalThis.checks ?? 0) + 1;
  }

  async wait() {
    await Promise.resolve();
    setTimeout(() => (this.last = 'after await'), 100);
  }

  get() {
    this.http.get<{ url: string }>(this.url).subscribe(({ url }) => (this.last = url));
  }

  async ask() {
    this.last = await this.dialogs.showModal(Question, { context: 'reply' });
  }
}
