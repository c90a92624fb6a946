/** The plugin's functions for signing in. As it does, they reject with a text. */
import type { UserCredential } from '@firebase/auth-types';
import { numbered } from '../../_shared/enums.ts';
import {
  auth,
  authPart,
  settledUser,
  type User,
  watchUser,
  withNativeNames,
} from '../../_shared/firebase/auth.ts';
import { refusedCall } from '../../_shared/ignored.ts';

export const LoginType = numbered('ANONYMOUS PASSWORD PHONE CUSTOM FACEBOOK GOOGLE EMAIL_LINK APPLE');

type Account = { email?: string; password?: string };
type Token = { token?: string; tokenProviderFn?(): Promise<string> };
type LoginOptions = Account & Token & { type: number; passwordOptions?: Account; customOptions?: Token };

export interface StateListener {
  onAuthStateChanged(state: { loggedIn: boolean; user: User }): void;
  thisArg?: unknown;
}

const PROVIDERS = {
  [LoginType.GOOGLE]: 'google.com',
  [LoginType.FACEBOOK]: 'facebook.com',
  [LoginType.APPLE]: 'apple.com',
};
const stops = new Map<StateListener, () => void>();

async function attempt<Result>(what: string, work: () => PromiseLike<Result>): Promise<Result> {
  try {
    return await work();
  } catch (error) {
    return Promise.reject(`${what} failed. ${(error as Error).message}`);
  }
}

function asUser<Result>(
  what: string,
  work: (user: NonNullable<User>) => PromiseLike<Result>,
): Promise<Result> {
  return attempt(what, async () => {
    const user = await settledUser();
    if (!user) throw new Error('Log in first.');
    return work(user);
  });
}

async function signIn(options: LoginOptions): Promise<UserCredential> {
  const {
    email = '',
    password = '',
    token,
    tokenProviderFn,
    type,
  } = {
    ...options,
    ...options.passwordOptions,
    ...options.customOptions,
  };
  if (type === LoginType.ANONYMOUS) return auth().signInAnonymously();
  if (type === LoginType.PASSWORD) return auth().signInWithEmailAndPassword(email, password);
  if (type === LoginType.CUSTOM)
    return auth().signInWithCustomToken(token ?? (await tokenProviderFn?.()) ?? '');
  return PROVIDERS[type]
    ? auth().signInWithPopup(new (authPart().OAuthProvider)(PROVIDERS[type]))
    : refusedCall("Firebase's sign-in by phone or by link")();
}

export function login(options: LoginOptions): Promise<User> {
  return attempt('Logging in the user', async () => {
    const { user, additionalUserInfo } = await signIn(options);
    return Object.assign(withNativeNames(user)!, { additionalUserInfo });
  });
}

export function createUser({ email = '', password = '' }: Account): Promise<User> {
  return attempt('Creating a user', async () => {
    const { user } = await auth().createUserWithEmailAndPassword(email, password);
    // Older releases give only this.
    return Object.assign(withNativeNames(user)!, { key: user!.uid });
  });
}

export function reauthenticate(options: LoginOptions): Promise<unknown> {
  const { email = '', password = '' } = { ...options, ...options.passwordOptions };
  return asUser('Reauthenticating', (user) =>
    user
      .reauthenticateWithCredential(authPart().EmailAuthProvider.credential(email, password))
      .then(() => user),
  );
}

export const logout = (): Promise<unknown> => attempt('Logging out', () => auth().signOut());
export const getCurrentUser = async (): Promise<User> =>
  (await settledUser()) ?? Promise.reject('No user is logged in.');
export const reloadUser = (): Promise<unknown> => asUser('Reloading the user', (user) => user.reload());
export const deleteUser = (): Promise<unknown> => asUser('Deleting the user', (user) => user.delete());
export const unlink = (provider: string): Promise<unknown> =>
  asUser('Unlinking', (user) => user.unlink(provider));
export const updateProfile = (profile: object): Promise<unknown> =>
  asUser('Updating the profile', (user) => user.updateProfile(profile));
export const updateEmail = (email: string): Promise<unknown> =>
  asUser('Updating the email', (user) => user.updateEmail(email));
export const updatePassword = (password: string): Promise<unknown> =>
  asUser('Updating the password', (user) => user.updatePassword(password));
export const sendEmailVerification = (settings?: { url: string }): Promise<unknown> =>
  asUser('Sending the mail', (user) => user.sendEmailVerification(settings));
export const getAuthToken = (options?: { forceRefresh?: boolean }): Promise<unknown> =>
  asUser('Getting the token', (user) => user.getIdTokenResult(options?.forceRefresh));
export const sendPasswordResetEmail = (email = ''): Promise<unknown> =>
  attempt('Sending the mail', () => auth().sendPasswordResetEmail(email));
export const resetPassword = ({ email }: Account): Promise<unknown> => sendPasswordResetEmail(email);
export const fetchSignInMethodsForEmail = (email: string): Promise<unknown> =>
  attempt('Fetching the methods', () => auth().fetchSignInMethodsForEmail(email));

export function addAuthStateListener(listener: StateListener): boolean {
  if (!stops.has(listener))
    stops.set(
      listener,
      watchUser((user) => listener.onAuthStateChanged.call(listener.thisArg, { loggedIn: !!user, user })),
    );
  return true;
}

export function removeAuthStateListener(listener: StateListener): boolean {
  stops.get(listener)?.();
  return stops.delete(listener);
}

export function hasAuthStateListener(listener: StateListener): boolean {
  return stops.has(listener);
}
