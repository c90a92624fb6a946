/** Hands a saved component to React's own runtime for Fast Refresh. */
import runtime from 'react-refresh/runtime';

/** Before the renderer loads, which looks for the hook as it starts. */
export function listenToRenderers(): void {
  runtime.injectIntoGlobalHook(window);
}

/** What the code that the compiler adds to a module calls. */
export function helpersFor(file: string): object {
  return {
    $RefreshReg$: (component: unknown, name: string) => runtime.register(component, `${file} ${name}`),
    $RefreshSig$: runtime.createSignatureFunctionForTransform,
  };
}

/** Its importers keep the exports that they have, which is right only for components. */
export function refresh(saved?: object): void {
  if (saved && Object.values(saved).every(runtime.isLikelyComponentType)) runtime.performReactRefresh();
  else location.reload();
}
