import type { NativeScriptConfig } from '@nativescript/core';

export default {
  id: 'org.nativescript.showcase',
  name: 'Showcase',
  appPath: 'app',
} satisfies NativeScriptConfig;
