/** The parts of nativescript-vue that the glue uses. The package is the app's, so its typings are not at hand. */
declare module 'nativescript-vue' {
  /** Version 3. */
  export function registerRuntimeCompiler(compile: (template: string, options?: object) => unknown): void;

  /** Version 2. */
  export interface Instance {
    $options: { template?: unknown; render?: unknown; delimiters?: unknown };
    $children: Instance[];
    $mount(...args: unknown[]): Instance;
    $forceUpdate(): void;
    _staticTrees: unknown[] | null;
  }
  const Vue: { prototype: Instance };
  export default Vue;
}
