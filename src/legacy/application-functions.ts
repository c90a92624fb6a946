/** Until core 8.6 `Application` held plain functions, which an app or a renderer could take out of it. */
import { Application } from '@nativescript/core';

for (const name of [
  'run',
  'hasLaunched',
  'getRootView',
  'resetRootView',
  'getMainEntry',
  'getResources',
  'setResources',
  'getCssFileName',
  'setCssFileName',
  'loadAppCss',
  'addCss',
  'orientation',
  'systemAppearance',
] as const)
  Object.assign(Application, { [name]: Application[name].bind(Application) });
