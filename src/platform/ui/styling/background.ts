/** Core's `ui/styling/background`. Painting is in paint-background.ts. */
export * from '@nativescript/core/ui/styling/background-common';
