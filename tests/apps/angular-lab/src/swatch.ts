import { Component } from '@angular/core';

@Component({
  standalone: false,
  selector: 'lab-swatch',
  template: '<Label text="inline" class="tinted"></Label>',
  styles: '.tinted { color: #000011; }',
})
export class Swatch {}
