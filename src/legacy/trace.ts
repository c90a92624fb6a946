/** `trace`, whose members were plain exports until core 7. */
import { Trace } from '@nativescript/core';

export const {
  addCategories,
  addEventListener,
  addWriter,
  categories,
  clearWriters,
  DefaultErrorHandler,
  disable,
  enable,
  error,
  getErrorHandler,
  isCategorySet,
  isEnabled,
  messageType,
  notifyEvent,
  removeEventListener,
  removeWriter,
  setCategories,
  setErrorHandler,
  write,
} = Trace;
