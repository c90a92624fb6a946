/** The web implementation of @nativescript/appversion: what App_Resources gives the native builds. */
import version from 'nsweb:app/version';

export const getVersionNameSync = (): string => version.name;
export const getVersionCodeSync = (): string => version.code;
export const getAppIdSync = (): string => __NSWEB_APP_ID__;
export const getVersionName = async (): Promise<string> => version.name;
export const getVersionCode = async (): Promise<string> => version.code;
export const getAppId = async (): Promise<string> => __NSWEB_APP_ID__;
