/** The modules in which the bundler tells web implementations about the app. `bundler/implementations/app-facts.ts` writes them. */
declare module 'nsweb:app/plugins' {
  /** The major version that the app declares, for each package with a web implementation that it lists. */
  const majors: Record<string, number | undefined>;
  export default majors;
}

declare module 'nsweb:app/version' {
  const version: { name: string; code: string };
  export default version;
}

declare module 'nsweb:app/translations' {
  /** The files of the `i18n` folder, by a name such as `fr` or `en.default`. */
  const loaders: Record<string, () => object>;
  export default loaders;
}

declare module 'nsweb:app/animations' {
  /** The address of each Lottie file in App_Resources, by its name without the extension. */
  const addresses: Record<string, string | undefined>;
  export default addresses;
}

declare module 'nsweb:app/uuids' {
  /** What the app's source spells out that may name a Bluetooth service. */
  const uuids: string[];
  export default uuids;
}

declare module 'nsweb:app/clients' {
  /** The ids in App_Resources by which these providers of sign-in know the app. */
  const clients: { google?: string; facebook?: string };
  export default clients;
}

declare module 'nsweb:app/firebase' {
  /** Loads a part of Firebase's web SDK. It is undefined if the app has not installed that. */
  type Loader = (() => { default?: unknown }) | undefined;
  export const options: Record<string, string> | undefined;
  export const app: Loader, auth: Loader, database: Loader, firestore: Loader, storage: Loader;
}
