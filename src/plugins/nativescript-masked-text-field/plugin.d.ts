/** As much of the plugin's shared file as its web implementation uses. It comes from the app's install. */
declare module 'nativescript-masked-text-field/masked-text-field-common' {
  import { type Property, TextField } from '@nativescript/core';

  export class MaskedTextFieldBase extends TextField {
    /** Puts the text in place of so many characters, and gives the caret's new place. */
    _updateMaskedText(start: number, replaced: number, text: string, isBackwards: boolean): number;
  }
  export const textProperty: Property<MaskedTextFieldBase, string>;
  export const maskProperty: Property<MaskedTextFieldBase, string>;
}
