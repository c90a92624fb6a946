// Each provider is a mock: no request leaves this machine.
import { createHash } from 'node:crypto';
import { expect, test, withServer } from './support.ts';

/** Runs the function in the page from a real tap, and gives its result. */
async function fromTap({ app, page }, action, argument) {
  await page.evaluate(
    `show('<Button text="Go" tap="go" />', '', { go: () => (globalThis.result = (${action})(${JSON.stringify(argument)})) })`,
  );
  await app.tap('Go');
  return page.evaluate(() => result);
}

test('OAuth 2 signs in through a popup with PKCE, passes over a forged answer, and hears a refusal', async ({
  app,
  page,
}) => {
  let asked;
  const provider = ({ url, body }, response) => {
    const { pathname, searchParams } = new URL(url, 'http://mock');
    if (pathname === '/token') {
      const sent = Object.fromEntries(new URLSearchParams(body));
      const isProven =
        createHash('sha256').update(sent.code_verifier).digest('base64url') === asked.code_challenge;
      return response.end(JSON.stringify({ access_token: `${sent.code} ${isProven}`, expires_in: 60 }));
    }
    if (pathname !== '/authorize') return response.end();
    asked = Object.fromEntries(searchParams);
    const answer = asked.scope === 'all' ? 'error=access_denied' : 'code=real';
    response.writeHead(302, { location: `${asked.redirect_uri}?${answer}&state=${asked.state}` }).end();
  };
  const logIn = ([authority, scope]) => {
    const { configureTnsOAuth, TnsOAuthClient } = plugin('nativescript-oauth2');
    const options = {
      openIdSupport: scope === 'all' ? 'oid-none' : 'oid-full',
      clientId: 'app',
      redirectUri: 'myapp://auth',
      scopes: [scope],
    };
    const endpoints = {
      authority,
      tokenEndpointBase: authority,
      authorizeEndpoint: '/authorize',
      tokenEndpoint: '/token',
    };
    configureTnsOAuth([
      Object.assign(new (plugin('nativescript-oauth2/providers').TnsOaProviderFacebook)(options), endpoints),
    ]);
    const forging = setInterval(
      () => new BroadcastChannel('nsweb-sign-in').postMessage(`${authority}/?code=forged&state=abcd`),
      5,
    );
    return new Promise((resolve) =>
      new TnsOAuthClient('facebook').loginWithCompletion((token, error) =>
        resolve(token?.accessToken ?? error),
      ),
    ).finally(() => clearInterval(forging));
  };
  await withServer(provider, async (url) => {
    expect(await fromTap({ app, page }, logIn, [url, 'email'])).toBe('real true');
    expect(asked.redirect_uri).toBe(new URL('sign-in.html', page.url()).href);
    expect(await fromTap({ app, page }, logIn, [url, 'all'])).toBe('access_denied');
    const opened = await fromTap(
      { app, page },
      (address) => plugin('nativescript-inappbrowser').InAppBrowser.openAuth(address, 'myapp://auth'),
      `${url}/authorize?state=s&redirect_uri=myapp%3A%2F%2Fauth`,
    );
    expect(opened).toEqual({ type: 'success', url: 'myapp://auth?code=real&state=s' });
  });
  expect([app.errors, app.warnings]).toEqual([[], []]);
});

test('Google and Facebook give their users, and a closed popup is a cancelled sign-in', async ({
  app,
  page,
  context,
}) => {
  await context.route(
    ({ hostname }) => hostname !== '127.0.0.1',
    (route) => {
      const { hostname, searchParams } = new URL(route.request().url());
      const { redirect_uri: back, state, nonce, client_id: client } = Object.fromEntries(searchParams);
      if (hostname === 'graph.facebook.com')
        return route.fulfill({ json: { id: '7' }, headers: { 'access-control-allow-origin': '*' } });
      const claims = Buffer.from(JSON.stringify({ sub: '1', name: 'Åsa', nonce })).toString('base64url');
      const answer = new URLSearchParams({
        state,
        access_token: `for ${client}`,
        expires_in: 60,
        id_token: `a.${claims}.c`,
      });
      const script =
        client === 'closed' ? 'close()' : `location.replace(${JSON.stringify(`${back}#${answer}`)})`;
      return route.fulfill({ contentType: 'text/html', body: `<script>${script}</script>` });
    },
  );
  const user = await fromTap({ app, page }, async () => {
    const { GoogleSignin } = plugin('@nativescript/google-signin');
    void GoogleSignin.configure({ serverClientId: 'web' });
    await GoogleSignin.signIn();
    return GoogleSignin.signInSilently();
  });
  expect(user).toMatchObject({ id: '1', displayName: 'Åsa', accessToken: 'for web' });
  const logIn = (id) => {
    plugin('nativescript-facebook').init(id);
    return new Promise((resolve) =>
      plugin('nativescript-facebook').login((error, response) => resolve(response?.token ?? error.message)),
    );
  };
  expect(await fromTap({ app, page }, logIn, 'closed')).toBe('canceled');
  expect(await fromTap({ app, page }, logIn, '42')).toBe('for 42');
  expect(
    await page.evaluate(() => plugin('@nativescript/facebook').AccessToken.currentAccessToken().userID),
  ).toBe('7');
});
