import { Component, OnInit, ViewChild } from '@angular/core';
import { NavigationEnd, Router } from '@angular/router';
import { RadSideDrawerComponent } from 'nativescript-ui-sidedrawer/angular';

@Component({
  selector: 'ns-app',
  template: `
    <RadSideDrawer>
      <StackLayout tkDrawerContent class="row">
        <Button text="Stepper" nsRouterLink="/by-hand"></Button>
      </StackLayout>
      <page-router-outlet tkMainContent></page-router-outlet>
    </RadSideDrawer>
  `,
})
export class AppComponent implements OnInit {
  @ViewChild(RadSideDrawerComponent) drawer: RadSideDrawerComponent;

  constructor(private router: Router) {}

  ngOnInit() {
    const { sideDrawer } = this.drawer;
    this.router.events
      .filter((event) => event instanceof NavigationEnd)
      .subscribe(() => sideDrawer.closeDrawer());
  }
}
