import '@nativescript/core/globals';
import '@nativescript/angular/polyfills';
