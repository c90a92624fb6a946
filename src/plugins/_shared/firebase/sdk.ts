/** Firebase's own web SDK, which the app installs. Without it the app goes on, signed out, and its requests fail. */
import type { FirebaseNamespace } from '@firebase/app-types';
import { app as loadApp, options } from 'nsweb:app/firebase';
import { reportedApi } from '../../../platform/absent/api.ts';
import { reportAbsent } from '../../../platform/absent/report.ts';
import { fieldsOf } from '../members.ts';

type Loader = typeof loadApp;

export function canStart(): boolean {
  return !!loadApp && !!options;
}

function stub(name: string): object {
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
  });
}

/** The part of the SDK with this name, such as `firestore`: a function that gives the service, with its classes as members. */
export function sdkPart<Part extends object>(name: string, load: Loader): Part {
  if (!canStart()) return stub(name) as Part;
  const loaded = loadApp!();
  const firebase = (loaded.default ?? loaded) as FirebaseNamespace;
  load!();
  if (firebase.apps.length === 0) firebase.initializeApp(options!);
  return fieldsOf<Part>(firebase)[name];
}

/** A member that is looked up only when it is used. */
export function lazily<Member extends object>(find: () => Member): Member {
  return new Proxy(function () {} as Member, {
    get: (_target, key) =>
      key === Symbol.hasInstance
        ? (value: unknown) => canStart() && value instanceof (find() as new () => object)
        : Reflect.get(find(), key),
    apply: (_target, _this, args) => Reflect.apply(find() as () => unknown, undefined, args),
    construct: (_target, args) => Reflect.construct(find() as new () => object, args) as object,
  });
}

/** The members of a part, such as its classes, for an implementation to export. */
export function membersOf<Part extends object>(part: () => Part): Part {
  return new Proxy({} as Part, {
    get: (_target, name: string) => lazily(() => fieldsOf<object>(part())[name]),
  });
}
