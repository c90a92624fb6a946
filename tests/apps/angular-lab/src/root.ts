import { Component } from '@angular/core';

@Component({ standalone: false, selector: 'lab-root', template: '<page-router-outlet></page-router-outlet>' })
export class Root {}
