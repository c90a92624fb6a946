/** The web implementation of @nativescript-community/perms. */
import { permissionState, requestPermission } from '../../_shared/device/permissions.ts';
import { named } from '../../_shared/enums.ts';
import { declares } from '../../_shared/era.ts';

export const Status = named('Undetermined Denied Authorized Limited Restricted NeverAskAgain', (name) =>
  name.replace(/\B[A-Z]/g, '_$&').toLowerCase(),
);

const STATUSES = { granted: Status.Authorized, denied: Status.Denied, prompt: Status.Undetermined };

type Result = string | [status: string, always: boolean];

/** Before version 3, one permission's status came with whether it holds always. */
function resultOf(status: string): Result {
  return declares('@nativescript-community/perms', 3) || declares('nativescript-perms')
    ? [status, true]
    : status;
}

async function statusOf(permission: string): Promise<string> {
  return STATUSES[await permissionState(permission)];
}

async function answerTo(permission: string): Promise<string> {
  return (await requestPermission(permission)) ? Status.Authorized : Status.Denied;
}

async function forEach(permissions: object, ask: typeof statusOf): Promise<Record<string, string>> {
  const statuses: Record<string, string> = {};
  for (const name of Array.isArray(permissions) ? permissions : Object.keys(permissions))
    statuses[name] = await ask(name);
  return statuses;
}

export async function check(permission: string): Promise<Result> {
  return resultOf(await statusOf(permission));
}

export function checkMultiple(permissions: object): Promise<Record<string, string>> {
  return forEach(permissions, statusOf);
}

export async function request(permission: string | object): Promise<Result | Record<string, string>> {
  return typeof permission === 'string'
    ? resultOf(await answerTo(permission))
    : forEach(permission, answerTo);
}

export function isPermResultAuthorized(result: Result | Record<string, string>): boolean {
  const statuses =
    typeof result === 'string' ? [result] : Array.isArray(result) ? [result[0]] : Object.values(result);
  return statuses.every((status) => status === Status.Authorized);
}

export function getTypes(): string[] {
  return ['location', 'camera', 'microphone', 'notification'];
}

export async function canOpenSettings(): Promise<boolean> {
  return false;
}

export { canOpenSettings as openNotificationSettings, canOpenSettings as openSettings };

export function hasExactAlarmPermission(): boolean {
  return true;
}

export async function requestExactAlarmPermission(): Promise<boolean> {
  return true;
}
