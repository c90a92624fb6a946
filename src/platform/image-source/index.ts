/** Core's `image-source`. */
export { isFileOrResourcePath } from '@nativescript/core/utils/common';
export * from './functions.ts';
export { ImageSource } from './image-source.ts';
