/** The web implementation of @klippa/nativescript-http, which stands in for core's Http on a device. */
import { Http } from '@nativescript/core';
import { ignoredObject } from '../../_shared/ignored.ts';

export { Http };
export const { request, getString, getJSON, getImage, getFile, getBinary } = Http;
export const HTTPFormData = FormData;
export const {
  setImageParseMethod,
  setConcurrencyLimits,
  clearCookies,
  setUserAgent,
  certificatePinningAdd,
  certificatePinningClear,
} = ignoredObject('Tuning @klippa/nativescript-http');
