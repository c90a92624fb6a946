/** What web implementations need to know of the app, as the source of modules. `plugins/_shared/app-facts.d.ts` types them. */
import { existsSync } from 'node:fs';
import { basename } from 'node:path';
import { globSync } from 'tinyglobby';
import { isListed } from '../../project/packages.ts';
import { findPackage, splitSpecifier } from '../../project/paths.ts';
import type { Project } from '../../project/project.ts';
import { readText } from '../../project/read-text.ts';
import { sourceFiles } from '../../project/source-files.ts';
import { declaredVersion } from '../../project/versions.ts';
import { manifests } from './manifests.ts';

const FIREBASE_SERVICES = ['app', 'auth', 'database', 'firestore', 'storage'];

function exportValue(value: unknown): string {
  return `export default ${JSON.stringify(value)};`;
}

/** The first match in the first of the app's resources that has one. */
function inResources(
  { resourcesDir }: Project,
  places: [pattern: string, entry: RegExp][],
): string | undefined {
  return places
    .flatMap(([pattern, entry]) =>
      globSync(pattern, { cwd: resourcesDir, absolute: true }).map((file) => entry.exec(readText(file))?.[1]),
    )
    .find((found) => found && !found.includes('$'));
}

function plistEntry(key: string): RegExp {
  return new RegExp(`<key>${key}</key>\\s*<string>([^<]+)<`);
}

function declaredPlugins(project: Project): string {
  const names = manifests().flatMap(({ name, alsoAnswersTo = [] }) => [name, ...alsoAnswersTo]);
  const majors = names.flatMap((name) => {
    const { name: own } = splitSpecifier(name);
    // One that names no number and is not installed is taken for the newest release.
    return isListed(project, own)
      ? [[own, declaredVersion(project, own)?.major ?? Number.MAX_SAFE_INTEGER]]
      : [];
  });
  return exportValue(Object.fromEntries(majors));
}

function version(project: Project): string {
  const find = (android: string, ios: string): string | undefined => {
    const places: [string, RegExp][] = [
      ['Android/app.gradle', new RegExp(`^\\s*${android}\\s*=?\\s*["']?(\\d[\\w.-]*)`, 'm')],
      ['Android/**/AndroidManifest.xml', new RegExp(`android:${android}="([^"]+)"`)],
      ['iOS/Info.plist', plistEntry(ios)],
    ];
    return inResources(project, project.look === 'ios' ? places.toReversed() : places);
  };
  const { version: ofPackage = '1.0.0' } = project.packageJson as { version?: string };
  return exportValue({
    name: find('versionName', 'CFBundleShortVersionString') ?? ofPackage,
    code: find('versionCode', 'CFBundleVersion') ?? '1',
  });
}

function translations(project: Project): string {
  const entries = sourceFiles(project, ['i18n/*.{json,js}']).map((file) => {
    const name = basename(file).replace(/\.\w+$/, '');
    return `${JSON.stringify(name)}: () => require(${JSON.stringify(`${project.sourceDir}/${file}`)})`;
  });
  return `export default { ${entries.join(', ')} };`;
}

/** Lottie's files in App_Resources, which the plugin finds by name alone. */
function animations({ resourcesDir }: Project): string {
  const entries = globSync('**/*.json', { cwd: resourcesDir, absolute: true })
    .filter((file) => /"layers"\s*:/.test(readText(file)))
    .map(
      (file) =>
        `${JSON.stringify(basename(file, '.json'))}: require(${JSON.stringify(`${file}?url`)}).default`,
    );
  return `export default { ${entries.join(', ')} };`;
}

/** The texts in the app's scripts that may name a Bluetooth service: four or eight hex digits, or a whole UUID. */
function uuids(project: Project): string {
  const pattern = /(?<=['"`])(?:[\da-f]{4}|[\da-f]{8}(?:(?:-[\da-f]{4}){3}-[\da-f]{12})?)(?=['"`])/gi;
  const found = sourceFiles(project, ['**/*.{js,ts,jsx,tsx,vue,svelte,json}']).flatMap(
    (file) => readText(`${project.sourceDir}/${file}`).match(pattern) ?? [],
  );
  return exportValue([...new Set(found)]);
}

/** The ids by which Google and Facebook know the app. Google's is that of its web client, which is type 3. */
function clients(project: Project): string {
  return exportValue({
    google: inResources(project, [
      ['Android/**/google-services.json', /"client_id"\s*:\s*"([^"]+)"\s*,\s*"client_type"\s*:\s*3/],
    ]),
    facebook: inResources(project, [
      ['Android/**/strings.xml', /name="facebook_app_id"[^>]*>([^<]+)</],
      ['iOS/Info.plist', plistEntry('FacebookAppID')],
    ]),
  });
}

/** The SDK is the app's to install. The project is that of the settings, or else that of the native builds. */
function firebase(project: Project): string {
  const find = (android: string, ios: string): string | undefined =>
    inResources(project, [
      ['Android/**/google-services.json', new RegExp(`"${android}"\\s*:\\s*"([^"]+)"`)],
      ['iOS/**/GoogleService-Info.plist', plistEntry(ios)],
    ]);
  const projectId = find('project_id', 'PROJECT_ID');
  const native = projectId && {
    projectId,
    authDomain: `${projectId}.firebaseapp.com`,
    apiKey: find('current_key', 'API_KEY'),
    databaseURL: find('firebase_url', 'DATABASE_URL'),
    storageBucket: find('storage_bucket', 'STORAGE_BUCKET'),
  };
  const sdk = findPackage('firebase', project.root);
  // It has had this folder since version 9.
  const hasSdk = !!sdk && existsSync(`${sdk}/compat`);
  const loaders = FIREBASE_SERVICES.map((name) => {
    const loader = hasSdk ? `() => require('firebase/compat/${name}')` : undefined;
    return `export const ${name} = ${loader};`;
  });
  return `export const options = ${JSON.stringify(project.settings.firebase ?? native)};${loaders.join('')}`;
}

export const APP_FACTS: Record<string, (project: Project) => string> = {
  plugins: declaredPlugins,
  version,
  translations,
  animations,
  uuids,
  clients,
  firebase,
};
