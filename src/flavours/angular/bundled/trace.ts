/** `nativescript-angular/trace`, whose functions the wrappers of plugins log through. */
import { ɵNativeScriptAngularDebug as Debug } from '@nativescript/angular';

export const isLogEnabled = Debug.isLogEnabled.bind(Debug);
export const rendererLog = Debug.rendererLog.bind(Debug);
export const rendererError = Debug.rendererError.bind(Debug);
export const routerLog = Debug.routerLog.bind(Debug);
export const listViewLog = Debug.listViewLog.bind(Debug);
export const listViewError = Debug.listViewError.bind(Debug);
export const { animationsTraceCategory, rendererTraceCategory, routerTraceCategory, listViewTraceCategory } =
  Debug;
