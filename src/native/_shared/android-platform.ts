/** With `--platform android`: gives Application what it has on Android, with its activity's events. */
import { Application, AndroidApplication } from '../../platform/application/application.ts';
import { activity, applicationMembers } from '../android/app/Activity.ts';
import { Intent } from '../android/content/Intent.ts';
import { Uri } from '../android/net/Uri.ts';
import '../android/view/View.ts';
import { onLink, startingLink } from './links.ts';
import { extend, lookUp } from './registry.ts';

const EVENTS =
  'Created Destroyed Started Paused Resumed Stopped Result BackPressed NewIntent RequestPermissions'
    .split(' ')
    .map((name) => `activity${name}`)
    .concat('saveActivityState');
const eventNames = Object.fromEntries(EVENTS.map((name) => [`${name}Event`, name]));

function raise(...names: string[]): void {
  for (const eventName of names)
    Application.notify({ eventName, object: Application, activity, intent: activity.getIntent() });
}

const intentOf = (url: string): Intent => new Intent(Intent.ACTION_VIEW, Uri.parse(url));

Object.assign(AndroidApplication!, eventNames);
extend(Application, applicationMembers);
extend(Application, {
  ...eventNames,
  AndroidApplication,
  get paused() {
    return Application.suspended;
  },
});
Object.assign(globalThis, { android: lookUp('android'), java: lookUp('java') });

const link = startingLink();
if (link) activity.setIntent(intentOf(link));
Application.on('launch', (args) => {
  Object.assign(args, { android: activity.getIntent() });
  raise('activityCreated');
  if (!link) raise('activityNewIntent');
});
// Later than on a device, so that an app that follows links only while it runs can follow this one.
if (link) Application.once('initRootView', () => queueMicrotask(() => raise('activityNewIntent')));
for (const name of ['resume', 'suspend', 'foreground', 'background', 'exit'])
  Application.on(name, (args) => void Object.assign(args, { android: activity, activity }));
Application.on('resume', () => raise('activityStarted', 'activityResumed'));
Application.on('suspend', () => raise('activityPaused', 'activityStopped'));
Application.on('exit', () => raise('activityDestroyed'));
Application.on('activityBackPressed', (args) => void Object.assign(args, { activity }));
onLink((url) => {
  activity.setIntent(intentOf(url));
  raise('activityNewIntent');
});
