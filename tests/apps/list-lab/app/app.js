// The lab app, with the list plugins. Markup reaches them by the namespaces `lv`, `cv` and `pull`.
import * as cv from '@nativescript-community/ui-collectionview';
import * as pull from '@nativescript-community/ui-pulltorefresh';
import * as imagePicker from '@nativescript/imagepicker';
import * as lv from 'nativescript-ui-listview';
import '../../lab/app/app.js';

Object.assign(globalThis, { lv, cv, imagePicker });
for (const [name, plugin] of Object.entries({ lv, cv, pull })) globalThis.registerModule(name, () => plugin);
