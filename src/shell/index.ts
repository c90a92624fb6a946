/** What development adds around the app. None of it is in a build. */
import { showErrors } from './error-overlay.ts';
import { routeRequests } from './requests.ts';

showErrors();
routeRequests();
