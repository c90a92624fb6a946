/** A snackbar, from the options that the snackbar plugins have in common. */
import type { View } from '@nativescript/core';
import type { AnyColor } from '../colors.ts';
import { showToast, type Toast } from './toast.ts';

export interface SnackOptions {
  actionText?: string;
  hideDelay?: number;
  actionTextColor?: AnyColor;
  textColor?: AnyColor;
  backgroundColor?: AnyColor;
  maxLines?: number;
  isRTL?: boolean;
  anchorView?: View;
}

/** Android's value for a snackbar that stays. */
const INDEFINITE = -2;
const USUAL_MS = 3000;

export function showSnackbar(text: string, options: SnackOptions): Toast {
  const { actionText, hideDelay = 0, anchorView } = options;
  const anchorTop = anchorView?.getLocationInWindow()?.y;
  return showToast({
    text,
    isBar: true,
    durationMs: hideDelay === INDEFINITE ? Infinity : hideDelay > 0 ? hideDelay : USUAL_MS,
    action: actionText ? { text: actionText, color: options.actionTextColor } : undefined,
    color: options.textColor,
    background: options.backgroundColor,
    maxLines: options.maxLines,
    isRtl: options.isRTL,
    offset: { y: anchorTop === undefined ? 0 : innerHeight - anchorTop },
  });
}
