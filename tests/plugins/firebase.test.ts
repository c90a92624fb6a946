// Nothing here reaches Firebase: its servers are answered by the test, and the databases run offline.
import { appOf } from '../support/apps.ts';
import { expect, labFiles, test } from './support.ts';

const base64 = (value) => Buffer.from(JSON.stringify(value)).toString('base64url');
const TOKEN = `${base64({ alg: 'none' })}.${base64({ sub: 'u1', iat: 1, exp: 4_000_000_000 })}.`;

test.beforeEach(async ({ context }) => {
  await context.routeWebSocket(
    ({ hostname }) => !/^(localhost|127\.0\.0\.1)$/.test(hostname),
    (socket) => socket.close(),
  );
  await context.route(
    ({ hostname }) => !/^(localhost|127\.0\.0\.1)$/.test(hostname),
    (route) => {
      const { pathname } = new URL(route.request().url());
      const answer = (json, status = 200) =>
        route.fulfill({ json, status, headers: { 'access-control-allow-origin': '*' } });
      if (pathname.endsWith('accounts:signInWithPassword'))
        return route.request().postDataJSON().password === 'right'
          ? answer({ localId: 'u1', idToken: TOKEN, refreshToken: 'r', expiresIn: '3600' })
          : answer({ error: { message: 'INVALID_PASSWORD' } }, 400);
      if (pathname.endsWith('accounts:lookup'))
        return answer({ users: [{ localId: 'u1', email: 'ann@example.com' }] });
      if (pathname.includes('/b/demo.appspot.com/o'))
        return answer({ name: 'a/picture.png', bucket: 'demo.appspot.com', size: '9', downloadTokens: 't' });
      return route.abort();
    },
  );
});

test('a user signs in through the old plugin, and the modular one knows them after a reload', async ({
  app,
  page,
  appUrl,
}) => {
  const results = await page.evaluate(async () => {
    const firebase = plugin('nativescript-plugin-firebase');
    await firebase.init({ onAuthStateChanged: ({ loggedIn }) => log.push(loggedIn) });
    const login = (password) =>
      firebase.login({
        type: firebase.LoginType.PASSWORD,
        passwordOptions: { email: 'ann@example.com', password },
      });
    const refusal = await login('wrong').catch((reason) => reason);
    const { uid, anonymous } = await login('right');
    const { name, url } = await firebase.storage.uploadFile({
      remoteFullPath: 'a/picture.png',
      localFullPath: '~/picture.png',
    });
    return [refusal, uid, anonymous, log, name, url];
  });
  expect(results).toEqual([
    expect.stringMatching(/^Logging in the user failed.*wrong-password/),
    'u1',
    false,
    [false, true],
    'picture.png',
    expect.stringContaining('token=t'),
  ]);
  await app.open(appUrl);
  const known = await page.evaluate(async () => {
    for (const name of ['auth', 'storage']) plugin(`@nativescript/firebase-${name}`);
    const services = plugin('@nativescript/firebase-core').firebase();
    await services.initializeApp();
    const user = await new Promise((resolve) => services.auth().addAuthStateChangeListener(resolve));
    return [user.email, (await services.storage().ref('a/picture.png').putFile('~/picture.png')).state];
  });
  expect(known).toEqual(['ann@example.com', 'success']);
});

test('both databases show what the app writes, through the old plugin and the modular one', async ({
  app,
}) => {
  const results = await app.page.evaluate(async () => {
    const { firebase, firestore } = plugin('@nativescript/firebase');
    for (const name of ['firestore', 'database']) plugin(`@nativescript/firebase-${name}`);
    const services = plugin('@nativescript/firebase-core').firebase();
    await services.firestore().disableNetwork();
    services.database().goOffline();
    void firebase.setValue('/pets', { a: { age: 9 }, b: { age: 2, owner: undefined } });
    const youngest = await firebase.query(() => {}, '/pets', {
      singleEvent: true,
      orderBy: { type: firebase.QueryOrderByType.CHILD, value: 'age' },
      limit: { type: firebase.QueryLimitType.FIRST, value: 1 },
    });
    for (const age of [2, 9])
      void services
        .firestore()
        .collection('pets')
        .add({ age, born: new Date(5000) });
    const old = await new Promise((resolve) =>
      firestore
        .collection('pets')
        .where('age', '>', 5)
        .onSnapshot(({ docs }) => docs.length && resolve(docs.map((each) => each.data()))),
    );
    return [youngest.value, (await services.database().ref('pets/a/age').once('value')).val(), old];
  });
  expect(results).toEqual([{ b: { age: 2 } }, 9, [{ age: 9, born: new Date(5000) }]]);
});

test.describe('without the SDK', () => {
  const modular = [
    'core',
    'auth',
    'firestore',
    'analytics',
    'crashlytics',
    'messaging',
    'admob',
    'remote-config',
  ].map((name) => `@nativescript/firebase-${name}`);
  test.use(appOf(labFiles(['nativescript-plugin-firebase', ...modular])));

  test('the app goes on signed out, and each request fails with the command that installs it', async ({
    app,
  }) => {
    const results = await app.page.evaluate(async (names) => {
      const firebase = plugin('nativescript-plugin-firebase');
      const [core] = names.map(plugin);
      const services = core.firebase();
      const state = await new Promise((onAuthStateChanged) => firebase.init({ onAuthStateChanged }));
      await Promise.all([
        firebase.analytics.logEvent({}),
        services.analytics().logEvent('a'),
        services.crashlytics().log('a'),
        services.messaging().getToken(),
        plugin('@nativescript/firebase-admob').Admob.init(),
      ]);
      await services.remoteConfig().setDefaults({ limit: 3 });
      const requests = [
        firebase.login({ type: 0 }),
        firebase.getValue('/a'),
        firebase.firestore.collection('a').get(),
        services.firestore().collection('a').doc('b').set({}),
        services.auth().signInAnonymously(),
      ];
      return [
        state.loggedIn,
        services.auth().currentUser,
        services.remoteConfig().getNumber('limit'),
        ...(await Promise.all(requests.map((request) => request.then(() => 'succeeded', String)))),
      ];
    }, modular);
    expect(results).toEqual([
      false,
      null,
      3,
      ...Array(5).fill(expect.stringContaining('npm install firebase')),
    ]);
    expect(app.warnings.filter((text) => text.includes("Firebase's analytics"))).toHaveLength(1);
  });
});
