/** android.app.Activity, and the members of Application and `Utils.android` that lead to it. */
import { isTyping } from '../../../engine/focus-scope.ts';
import { Application } from '../../../platform/application/application.ts';
import { android as androidUtils, dismissSoftInput } from '../../../platform/utils/index.ts';
import { NativeObject } from '../../_shared/object.ts';
import { extend, provide, sides } from '../../_shared/registry.ts';
import { Context } from '../content/Context.ts';
import { Intent } from '../content/Intent.ts';
import { InputMethodManager } from '../view/inputmethod/InputMethodManager.ts';
import { Window } from '../view/Window.ts';

export class Activity extends Context {
  static readonly RESULT_OK = -1;
  static readonly RESULT_CANCELED = 0;
  readonly #window = new Window();
  #intent = new Intent('android.intent.action.MAIN');

  getWindow = (): Window => this.#window;
  getIntent = (): Intent => this.#intent;
  setIntent = (intent: Intent): void => void (this.#intent = intent);
  getCurrentFocus = (): object | null =>
    isTyping() ? { getWindowToken: () => this, clearFocus: () => dismissSoftInput() } : null;
  runOnUiThread = (runnable: { run(): void }): void => runnable.run();
}

/** It is the application's context too. */
export const activity = new Activity();

export const applicationMembers = {
  foregroundActivity: activity,
  startActivity: activity,
  context: activity,
  nativeApp: activity,
  packageName: __NSWEB_APP_ID__,
};

const forTheWeb = Object.assign(new NativeObject(), applicationMembers);
// Application, or the module that old apps import in its place.
sides.android.push((owner) =>
  owner === Application || Object(owner).Application === Application ? forTheWeb : undefined,
);
extend(androidUtils, {
  getApplicationContext: () => activity,
  getApplication: () => activity,
  getCurrentActivity: () => activity,
  getPackageName: () => __NSWEB_APP_ID__,
  getInputMethodManager: () => new InputMethodManager(),
  dismissSoftInput: () => dismissSoftInput(),
  showSoftInput: (view: { requestFocus(): boolean }) => view.requestFocus(),
});

provide({ 'android.app.Activity': Activity });
