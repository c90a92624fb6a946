/** Every module of nativescript-angular, and of @nativescript/angular before 12, as one. */
import { isKnownView, registerElement, ɵViewUtil } from '@nativescript/angular';
import { Border } from '../../../legacy/ui/border.ts';
import { ERA } from './era.ts';

export * from '@nativescript/angular';
export {
  IOSFilterComponent as IosFilterComponent,
  ItemContext as ListItemContext,
  ListViewComponent as TemplatedItemsComponent,
  ɵisActionItem as isActionItem,
  ɵisNavigationButton as isNavigationButton,
  ɵNativeScriptAngularDebug as NativeScriptDebug,
} from '@nativescript/angular';
export { bootstrapApplication, platformNativeScript, platformNativeScriptDynamic } from './bootstrap.ts';
export { NgModuleFactoryLoader as NSModuleFactoryLoader } from './removed.ts';
export { getDefaultFrame, getDefaultPage, getDefaultPage as getRootPage } from './root-page.ts';
export * from './trace.ts';

export const { ViewUtil } = ɵViewUtil;

if (ERA.viewEngine && !isKnownView('Border')) registerElement('Border', () => Border);
