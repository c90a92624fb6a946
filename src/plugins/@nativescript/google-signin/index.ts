/** The web implementation of @nativescript/google-signin, by OpenID Connect. */
import { Button, CSSType, Http } from '@nativescript/core';
import clients from 'nsweb:app/clients';
import { fromBase64 } from '../../../platform/image-source/picture.ts';
import { defineProperties, plain } from '../../_shared/properties.ts';
import { randomId } from '../../_shared/random-id.ts';
import { authorize, session } from '../../_shared/sign-in/popup.ts';

interface Configuration {
  scopes?: string[];
  clientId?: string;
  serverClientId?: string;
  accountName?: string;
  hostedDomain?: string;
}

type Tokens = { idToken: string; accessToken: string };
type Account = Tokens & { serverAuthCode?: string; grantedScopes: string[]; expires: number };

const account = session<Account>('google');
let configuration: Configuration = {};

export class GoogleError extends Error {}

/** Only for showing the user. A server must verify the token itself. */
function claimsOf(idToken: string): Record<string, string | undefined> {
  const bytes = fromBase64(idToken.split('.')[1].replaceAll('-', '+').replaceAll('_', '/'));
  return JSON.parse(new TextDecoder().decode(bytes)) as Record<string, string>;
}

export class User {
  constructor({ idToken, accessToken, grantedScopes, serverAuthCode }: Account) {
    const {
      sub: id,
      name: displayName,
      email,
      given_name: givenName,
      family_name: familyName,
      picture: photoUrl,
    } = claimsOf(idToken);
    Object.assign(this, {
      id,
      displayName,
      email,
      givenName,
      familyName,
      photoUrl,
      idToken,
      accessToken,
      grantedScopes,
      serverAuthCode,
    });
  }

  requestScopes(scopes: string[]): Promise<User> {
    return signIn(scopes);
  }
}

async function signIn(moreScopes: string[] = []): Promise<User> {
  const { scopes = [], serverClientId, clientId, accountName, hostedDomain } = configuration;
  // A server's client is a web client, which is the kind that a page needs.
  const client = serverClientId ?? clients.google ?? clientId;
  if (!client)
    throw new GoogleError(
      'Google knows no client for this app. Give the id of a web client to GoogleSignin.configure, as serverClientId.',
    );
  const nonce = randomId();
  const answer = await authorize('https://accounts.google.com/o/oauth2/v2/auth', {
    client_id: client,
    response_type: serverClientId ? 'code token id_token' : 'token id_token',
    scope: [...new Set(['openid', 'email', 'profile', ...scopes, ...moreScopes])].join(' '),
    include_granted_scopes: 'true',
    login_hint: accountName,
    hd: hostedDomain,
    nonce,
  });
  if (!answer) throw new GoogleError('The user canceled the sign-in flow.');
  const { id_token: idToken, access_token: accessToken = '', scope = '', code: serverAuthCode } = answer;
  if (!idToken || claimsOf(idToken).nonce !== nonce)
    throw new GoogleError("Google's answer was not for this sign-in. Try again.");
  const expires = Date.now() + Number(answer.expires_in) * 1000;
  const signedIn = { idToken, accessToken, serverAuthCode, grantedScopes: scope.split(' '), expires };
  account.set(signedIn);
  return new User(signedIn);
}

function current(): Account {
  const found = account.get();
  if (!found) throw new GoogleError('No user is signed in. Call GoogleSignin.signIn from a tap.');
  return found;
}

export const GoogleSignin = {
  configure: async (given: Configuration = {}): Promise<void> => void (configuration = given),
  signIn: (): Promise<User> => signIn(),
  signInSilently: async (): Promise<User> => new User(current()),
  getCurrentUser: (): User | null => (account.get() ? new User(current()) : null),
  isSignedIn: (): boolean => !!account.get(),
  getTokens: async (): Promise<Tokens> => ({
    idToken: current().idToken,
    accessToken: current().accessToken,
  }),
  signOut: async (): Promise<void> => account.set(undefined),
  playServicesAvailable: async (): Promise<boolean> => true,

  async disconnect(): Promise<void> {
    const token = account.get()?.accessToken;
    account.set(undefined);
    if (!token) return;
    const headers = { 'Content-Type': 'application/x-www-form-urlencoded' };
    await Http.request({
      url: 'https://oauth2.googleapis.com/revoke',
      method: 'POST',
      headers,
      content: String(new URLSearchParams({ token })),
    });
  },
};

export class GoogleSignInButton extends Button {
  declare colorScheme: string;
  declare colorStyle: string;

  constructor() {
    super();
    this.paint();
  }

  paint(): void {
    const [backgroundColor, color] =
      this.colorScheme === 'dark' ? ['#4285f4', 'white'] : ['white', '#3c4043'];
    const text = { icon: 'G', wide: 'Sign in with Google' }[this.colorStyle] ?? 'Sign in';
    Object.assign(this, {
      text,
      color,
      backgroundColor,
      borderRadius: 4,
      borderWidth: 1,
      borderColor: '#dadce0',
      textTransform: 'none',
      accessibilityLabel: 'Sign in with Google',
    });
  }
}
CSSType('GoogleSignInButton')(GoogleSignInButton);

export const { colorSchemeProperty, colorStyleProperty } = defineProperties(
  GoogleSignInButton,
  { colorScheme: plain('auto'), colorStyle: plain('standard') },
  (view) => view.paint(),
);
