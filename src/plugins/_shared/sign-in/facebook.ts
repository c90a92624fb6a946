/** Facebook's login dialog, for both of its plugins. */
import { Http } from '@nativescript/core';
import clients from 'nsweb:app/clients';
import { authorize, session } from './popup.ts';

export interface Login {
  appId: string;
  token: string;
  userId: string;
  granted: string[];
  declined: string[];
  refreshed: number;
  expires: number;
}

export const facebookLogin = session<Login>('facebook');

/** Undefined if the user refused or left. */
export async function logInToFacebook(
  permissions: string[],
  appId = clients.facebook,
): Promise<Login | undefined> {
  if (!appId)
    throw new Error(
      "Facebook's app id is not known. Give it as facebook_app_id in App_Resources' strings.xml.",
    );
  const answer = await authorize('https://www.facebook.com/dialog/oauth', {
    client_id: appId,
    response_type: 'token,granted_scopes',
    scope: permissions.join(),
    display: 'popup',
  });
  if (!answer) return undefined;
  const token = answer.access_token!;
  const { id } = await Http.getJSON<{ id: string }>(
    `https://graph.facebook.com/me?${new URLSearchParams({ fields: 'id', access_token: token })}`,
  );
  const [granted, declined] = [answer.granted_scopes, answer.denied_scopes].map((list) =>
    list ? list.split(',') : [],
  );
  const refreshed = Date.now();
  // A token that never expires has no time.
  const expires = Number(answer.expires_in) ? refreshed + Number(answer.expires_in) * 1000 : 8.64e15;
  const login = { appId, token, userId: id, granted, declined, refreshed, expires };
  facebookLogin.set(login);
  return login;
}
