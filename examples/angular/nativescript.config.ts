import type { NativeScriptConfig } from '@nativescript/core';

export default {
  id: 'org.nativescript.angularexample',
  name: 'Angular example',
  appPath: 'src',
} satisfies NativeScriptConfig;
