/** What `Device` says when the app runs as Android or as iOS. */

export const DEVICES = {
  android: { os: 'Android', manufacturer: 'Google', model: 'Pixel 8', osVersion: '14', sdkVersion: '34' },
  ios: { os: 'iOS', manufacturer: 'Apple', model: 'iPhone', osVersion: '18.0', sdkVersion: '18.0' },
};
