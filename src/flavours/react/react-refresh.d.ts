/** The little that nsweb uses of a package that has no typings. */
declare module 'react-refresh/runtime' {
  const runtime: {
    injectIntoGlobalHook(global: object): void;
    register(component: unknown, id: string): void;
    createSignatureFunctionForTransform: () => unknown;
    isLikelyComponentType: (value: unknown) => boolean;
    performReactRefresh(): void;
  };
  export default runtime;
}
