/** The web implementation of nativescript-facebook's login. */
import { Button } from '@nativescript/core';
import { ignoredCall } from '../_shared/ignored.ts';
import { defineEvents, emit } from '../_shared/properties.ts';
import { facebookLogin, logInToFacebook } from '../_shared/sign-in/facebook.ts';

type Callback = (error: Error | null, response?: LoginResponse) => void;

let appId: string | undefined;

export class LoginResponse {
  constructor(readonly token: string) {}
}

export function init(id: string): void {
  appId = id;
}

export function requestReadPermissions(permissions: string[], callback: Callback): void {
  logInToFacebook(permissions, appId).then(
    (done) => (done ? callback(null, new LoginResponse(done.token)) : callback(new Error('canceled'))),
    callback,
  );
}

export { requestReadPermissions as requestPublishPermissions };

export function login(callback: Callback): void {
  requestReadPermissions(['public_profile', 'email'], callback);
}

export function logout(callback?: () => void): void {
  facebookLogin.set(undefined);
  callback?.();
}

export function getCurrentAccessToken(): object | null {
  const current = facebookLogin.get();
  if (!current) return null;
  const [refreshDate, expirationDate] = [current.refreshed, current.expires].map((time) =>
    new Date(time).toISOString(),
  );
  return { accessToken: current.token, userId: current.userId, refreshDate, expirationDate };
}

export const initAnalytics = ignoredCall("Facebook's analytics");
export { initAnalytics as logEvent };

export class LoginButton extends Button {
  constructor() {
    super();
    Object.assign(this, {
      color: 'white',
      backgroundColor: '#1877f2',
      borderRadius: 4,
      textTransform: 'none',
    });
    this.retitle();
    this.on('tap', () => {
      if (facebookLogin.get()) return logout(() => this.retitle('logout'));
      login((error, loginResponse) => this.retitle('login', { error, loginResponse }));
    });
  }

  private retitle(eventName?: string, details?: object): void {
    this.text = facebookLogin.get() ? 'Log out' : 'Continue with Facebook';
    if (eventName) emit(this, eventName, details);
  }
}

defineEvents(LoginButton, 'login logout');
