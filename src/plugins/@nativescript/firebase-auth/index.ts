/** The web implementation of @nativescript/firebase-auth. */
import { auth, authPart } from '../../_shared/firebase/auth.ts';
import { membersOf } from '../../_shared/firebase/sdk.ts';
import { firebase } from '../firebase-core/index.ts';

Object.assign(firebase(), { auth });

export const {
  AuthCredential,
  EmailAuthProvider,
  PhoneAuthProvider,
  FacebookAuthProvider,
  GithubAuthProvider,
  GoogleAuthProvider,
  OAuthProvider,
  TwitterAuthProvider,
  User,
} = membersOf(authPart);

export const AppleAuthProvider = {
  credential: (idToken: string, rawNonce: string): unknown =>
    new OAuthProvider('apple.com').credential({ idToken, rawNonce }),
};

/** Apps also get the service with `new`. */
export function Auth(): unknown {
  return auth();
}
