/** Core's helpers for measuring and placing children. */
import { absentApi } from '../../../../absent/api.ts';

export * from '@nativescript/core/ui/core/view/view-helper/view-helper-common';

export const AndroidHelper = /* @__PURE__ */ absentApi('AndroidHelper');
export const IOSHelper = /* @__PURE__ */ absentApi('IOSHelper');
