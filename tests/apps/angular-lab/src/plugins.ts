import { Component } from '@angular/core';

@Component({ standalone: false, templateUrl: './plugins.html' })
export class Plugins {
  rows = Array.from({ length: 200 }, (_, index) => index + 1);
  tapped = 'none';
  tab = 0;
}
