/** What development adds around the app. None of it is in a build. */
import { joinFrame } from './device/index.ts';
import { hearErrors } from './errors.ts';
import { followSaves } from './hot/index.ts';
import { routeRequests } from './requests.ts';
import { callsOf, describeCall } from './stack-trace.ts';

hearErrors();
routeRequests();
followSaves();
joinFrame();

/** For `nsweb/testing`, which reports the app's errors. */
globalThis.__nswebTrace = async (stack) =>
  (await callsOf(Object.assign(new Error(), { stack }))).map(describeCall);
