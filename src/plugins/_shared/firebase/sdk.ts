/** Firebase's own web SDK, which the app installs. Without it the app goes on, signed out, and its requests fail. */
import { app as loadApp, options } from 'nsweb:app/firebase';
import { reportedApi } from '../../../platform/absent/api.ts';
import { reportAbsent } from '../../../platform/absent/report.ts';

/** The SDK is not nsweb's dependency, so its typings are not at hand. This stands for any of its objects. */
export interface Sdk {
  (...args: unknown[]): Sdk & PromiseLike<Sdk>;
  // eslint-disable-next-line typescript/no-misused-new -- some of its members are classes
  new (...args: unknown[]): Sdk;
  [member: string]: Sdk;
}

type Loader = typeof loadApp;

export function canStart(): boolean {
  return !!loadApp && !!options;
}

function stub(name: string): Sdk {
  const remedy = loadApp
    ? 'Give the configuration of a Firebase web app as the "firebase" setting in nsweb.config.ts.'
    : 'Run "npm install firebase": nsweb then uses that SDK.';
  const fail = (): object =>
    reportedApi(name, reportAbsent(`Firebase's ${name}, as this app is set up,`, remedy).message);
  // Reported on use: a module may name what it never calls.
  return new Proxy(function () {}, {
    get: (_target, key) => (key === 'then' ? undefined : Reflect.get(fail(), key)),
    apply: fail,
    construct: fail,
  }) as unknown as Sdk;
}

/** The part of the SDK with this name, such as `firestore`: a function that gives the service, with its classes as members. */
export function sdkPart(name: string, load: Loader): Sdk {
  if (!canStart()) return stub(name);
  const loaded = loadApp!();
  const firebase = (loaded.default ?? loaded) as Sdk;
  load!();
  if (!Number(firebase.apps.length)) firebase.initializeApp(options);
  return firebase[name];
}

/** A member that is looked up only when it is used. */
export function lazily(find: () => Sdk): Sdk {
  return new Proxy(function () {}, {
    get: (_target, key) =>
      key === Symbol.hasInstance
        ? (value: unknown) => canStart() && value instanceof find()
        : Reflect.get(find(), key),
    apply: (_target, _this, args) => find()(...args),
    construct: (_target, args) => new (find())(...args),
  }) as unknown as Sdk;
}

/** The members of a part, such as its classes, for an implementation to export. */
export function membersOf(part: () => Sdk): Record<string, Sdk> {
  return new Proxy({}, { get: (_target, name: string) => lazily(() => part()[name]) });
}
