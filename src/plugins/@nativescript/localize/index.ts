/** The web implementation of @nativescript/localize. */
import { chooseLanguage, translate } from '../../_shared/translations.ts';

/** On Android this applies the chosen language at launch. Here it is looked up with the first text. */
export function androidLaunchEventLocalizationHandler(): void {}

// Older releases are the function itself, with the rest as its members.
const localize = Object.assign((...args: Parameters<typeof translate>) => translate(...args), {
  localize: translate,
  default: translate,
  overrideLocale: chooseLanguage,
  androidLaunchEventLocalizationHandler,
});

export { chooseLanguage as overrideLocale, localize, localize as default, localize as 'module.exports' };
