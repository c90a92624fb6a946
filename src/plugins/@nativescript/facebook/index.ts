/** The web implementation of @nativescript/facebook. */
import { facebookLogin, type Login, logInToFacebook } from '../../_shared/sign-in/facebook.ts';

export class FacebookError extends Error {}

export class AccessToken {
  static currentAccessToken(): AccessToken | null {
    const login = facebookLogin.get();
    return login ? new AccessToken(login) : null;
  }

  static get currentAccessTokenIsActive(): boolean {
    return !!facebookLogin.get();
  }

  constructor({ appId, token, userId, granted, declined, refreshed, expires }: Login) {
    Object.assign(this, {
      appID: appId,
      tokenString: token,
      userID: userId,
      permissions: granted,
      declinedPermissions: declined,
      expiredPermissions: [],
      expired: false,
      graphDomain: 'facebook',
      refreshDate: new Date(refreshed),
      expirationDate: new Date(expires),
    });
  }
}

export class LoginResult {
  constructor(login?: Login) {
    Object.assign(this, {
      isCancelled: !login,
      token: login ? new AccessToken(login) : null,
      grantedPermissions: login?.granted ?? [],
      declinedPermissions: login?.declined ?? [],
    });
  }
}

export const LoginManager = {
  /** On a device this starts Facebook's SDK. */
  init(): void {},
  logInWithPermissions: (permissions: string[]): Promise<LoginResult> =>
    logInToFacebook(permissions).then(
      (login) => new LoginResult(login),
      (error: Error) => Promise.reject(new FacebookError(error.message)),
    ),
  logout: (): void => facebookLogin.set(undefined),
};
