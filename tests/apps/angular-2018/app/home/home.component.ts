import { animate, state, style, transition, trigger } from '@angular/animations';
import { HttpClient } from '@angular/common/http';
import { Component, ElementRef, Renderer, ViewChild } from '@angular/core';
import { Headers, Http } from '@angular/http';
import { getRootView } from 'tns-core-modules/application';
import { Page } from 'tns-core-modules/ui/page';

@Component({
  moduleId: module.id,
  selector: 'Home',
  templateUrl: './home.component.html',
  styleUrls: ['./home.component.css'],
  animations: [
    trigger('fade', [state('true', style({ opacity: 0.5 })), transition('* => true', animate(50))]),
  ],
})
export class HomeComponent {
  @ViewChild('early') early: ElementRef;
  @ViewChild('late') set late(label: ElementRef) {
    if (label) this.renderer.setElementProperty(label.nativeElement, 'text', 'found late');
  }
  url = '';
  answer = '';

  constructor(
    private http: Http,
    private client: HttpClient,
    private renderer: Renderer,
    private page: Page,
  ) {}

  ngOnInit() {
    this.early.nativeElement.text = 'found early';
    this.page.getViewById<any>('url').hint = 'found by id';
  }

  openMenu() {
    (<any>getRootView()).showDrawer();
  }

  post() {
    this.http
      .post(this.url, { seats: 2 }, { headers: new Headers({ 'x-token': 'abc' }) })
      .map((response) => response.json())
      .map(({ method, token, body }) => `${method} ${token} ${JSON.parse(body).seats}`)
      .catch((response) => [`failed with ${response.status}`])
      .subscribe((answer) => (this.answer = answer));
  }

  async get() {
    this.answer = (await this.client.get<any>(this.url).toPromise()).url;
  }
}
