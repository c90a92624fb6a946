/** The little that nsweb uses of the app's own copy. */
declare module 'svelte/internal' {
  export function create_component(fragment: object): void;
  export function mount_component(component: object, target: object, anchor: object | null): void;
  export function destroy_component(component: object, detaching: boolean): void;
  export function transition_in(fragment: object): void;
  export function set_current_component(component: object | null): void;
  export function flush(): void;
}
