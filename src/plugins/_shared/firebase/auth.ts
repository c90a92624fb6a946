/** Firebase's authentication, with the members that the native plugins add. */
import type * as Auth from '@firebase/auth-types';
import { auth as load } from 'nsweb:app/firebase';
import { canStart, sdkPart } from './sdk.ts';

export type User = Auth.User | null;
type AuthPart = typeof Auth & (() => Auth.FirebaseAuth) & { User: new () => Auth.User };
type Listener = (user: User) => void;

export const authPart = (): AuthPart => sdkPart('auth', load);

const stops = new Map<Listener, () => void>();

export function watchUser(listener: Listener): () => void {
  if (canStart()) return authPart()().onAuthStateChanged((user: User) => listener(withNativeNames(user)));
  queueMicrotask(() => listener(null));
  return () => {};
}

export function withNativeNames(user: User): User {
  if (!user || 'anonymous' in user) return user;
  return Object.defineProperties(user, {
    anonymous: { get: () => user.isAnonymous },
    name: { get: () => user.displayName },
    profileImageURL: { get: () => user.photoURL },
    providers: {
      get: () => user.providerData.map((info) => ({ id: info?.providerId })),
    },
  });
}

/** The SDK learns who is signed in only some time after it starts. */
export function settledUser(): Promise<User> {
  return new Promise((resolve) => {
    const stop = watchUser((user) => {
      resolve(user);
      stop();
    });
  });
}

const LISTENING = {
  addAuthStateChangeListener: (listener: Listener): unknown => stops.set(listener, watchUser(listener)),
  removeAuthStateChangeListener: (listener: Listener): unknown => stops.get(listener)?.(),
};

export function auth(): Auth.FirebaseAuth {
  if (canStart()) return Object.assign(authPart()(), LISTENING);
  const signedOut: Partial<Auth.FirebaseAuth> = {
    ...LISTENING,
    currentUser: null,
    onAuthStateChanged: watchUser,
    signOut: async () => {},
  };
  return new Proxy(signedOut, {
    get: (own, key) => Reflect.get(key in own ? own : authPart(), key),
  }) as Auth.FirebaseAuth;
}
