import { Component } from '@angular/core';
import { script } from '~/script';

@Component({ standalone: false, templateUrl: './looks.html', styleUrls: ['./looks.scss', './utilities.css'] })
export class Looks {
  readonly script = script;
}
