/** The web implementation of nativescript-phone: `tel:` and `sms:` links. */
import { Observable } from '@nativescript/core';
import { encodePart } from '../../engine/encode-part.ts';
import { openLink, queryOf } from '../_shared/device/hand-over.ts';
import { named } from '../_shared/enums.ts';

const capitalized = (name: string): string => name[0] + name.slice(1).toLowerCase();

export const SMSEvents = named('FAILED SUCCESS CANCELLED ERROR UNKNOWN', capitalized);
export const DialEvents = named('FAILED SUCCESS ERROR', capitalized);
export const NSPhoneEventEmitter = new Observable();

function encode(number: string): string {
  return encodePart(String(number).replace(/\s/g, '')).replace(/%2B/g, '+');
}

export function dial(number: string): boolean {
  openLink(`tel:${encode(number)}`);
  NSPhoneEventEmitter.notify({ eventName: DialEvents.SUCCESS });
  return true;
}

/** Older releases answer with the promise, and newer ones with the event. */
export async function sms(numbers: string | string[], body?: string): Promise<{ response: string }> {
  openLink(`sms:${[numbers].flat().map(encode).join()}${queryOf({ body })}`);
  NSPhoneEventEmitter.notify({ eventName: SMSEvents.UNKNOWN });
  return { response: 'success' };
}

/** The user confirms each call, which is the permission. */
export async function requestCallPermission(): Promise<string> {
  return 'N/A';
}
