/** The plugin's main object. */
import type { DocumentReference, SetOptions } from '@firebase/firestore-types';
import { numbered } from '../../_shared/enums.ts';
import { admob, analytics, crashlytics, messaging, performance } from '../../_shared/firebase/ignored.ts';
import { lazily } from '../../_shared/firebase/sdk.ts';
import { type FileReference, storage as storageService } from '../../_shared/firebase/storage.ts';
import { ignoredCall, ignoredObject, refusedCall, reportIgnored } from '../../_shared/ignored.ts';
import { fieldsOf } from '../../_shared/members.ts';
import { FIRESTORE_VALUES, firestorePart } from './app.ts';

export { initializeApp as init } from './app.ts';
export * from './auth.ts';
export * from './database.ts';
export { inAppMessaging as inappmessaging } from '../../_shared/firebase/ignored.ts';
export * from '../../_shared/firebase/ignored.ts';

export const LogComplexEventTypeParameter = numbered('STRING INT FLOAT DOUBLE LONG ARRAY BOOLEAN');

export const {
  addOnMessageReceivedCallback,
  addOnPushTokenReceivedCallback,
  registerForInteractivePush,
  getCurrentPushToken,
  registerForPushNotifications,
  unregisterForPushNotifications,
  subscribeToTopic,
  unsubscribeFromTopic,
  areNotificationsEnabled,
} = messaging;
// The plugin's modules for each service are this one too.
export const { sendCrashLog, log, crash } = crashlytics;
export const { startTrace } = performance;
export const { logEvent, setScreenName, setUserId, setUserProperty, setAnalyticsCollectionEnabled } =
  analytics;
export const { AD_SIZE, showBanner, hideBanner, preloadInterstitial, showInterstitial } = admob;
export const addOnDynamicLinkReceivedCallback = ignoredCall("Firebase's dynamic links");
export const keepInSync = ignoredCall("Keeping Firebase's realtime database on disk");
export const enableLogging = ignoredCall("The log of Firebase's realtime database");
export const functions = { httpsCallable: (name: string) => refusedCall(`The cloud function "${name}"`) };
export { functions as firebaseFunctions };
export const mlkit = new Proxy(
  {},
  { get: (_target, part: string) => new Proxy({}, { get: () => refusedCall(`ML Kit's ${part}`) }) },
);

export async function getRemoteConfig({
  properties,
}: {
  properties: { key: string; default: unknown }[];
}): Promise<object> {
  reportIgnored("Fetching Firebase's remote config");
  return {
    lastFetch: new Date(0),
    throttled: false,
    properties: Object.fromEntries(properties.map((each) => [each.key, each.default])),
  };
}

const service = lazily(() => firestorePart()());
const documentAt = (collection: string, id?: string): DocumentReference =>
  service.collection(collection).doc(id);

export const firestore = ignoredObject("Firestore's settings", {
  ...FIRESTORE_VALUES,
  ...Object.fromEntries(
    ['collection', 'collectionGroup', 'batch', 'runTransaction', 'clearPersistence'].map((name) => [
      name,
      (...args: unknown[]) => fieldsOf<(...given: unknown[]) => unknown>(firestorePart()())[name](...args),
    ]),
  ),
  doc: documentAt,
  docRef: (path: string): unknown => service.doc(path),
  add: (collection: string, data: object): unknown => service.collection(collection).add(data),
  set: (collection: string, id: string, data: object, options: SetOptions = {}): unknown =>
    documentAt(collection, id).set(data, options),
  update: (collection: string, id: string, data: object): unknown => documentAt(collection, id).update(data),
  getCollection: (collection: string): unknown => service.collection(collection).get(),
  getDocument: (collection: string, id: string): unknown => documentAt(collection, id).get(),
});

interface Transfer {
  remoteFullPath: string;
  localFile?: { path: string };
  localFullPath?: string;
  metadata?: object;
  onProgress?(progress: { fractionCompleted: number; percentageCompleted: number }): void;
}

const remoteOf = ({ remoteFullPath }: Transfer): FileReference =>
  storageService().ref(remoteFullPath) as FileReference;
const localOf = ({ localFile, localFullPath }: Transfer): string => localFile?.path ?? localFullPath ?? '';

export async function uploadFile(transfer: Transfer): Promise<object> {
  const task = remoteOf(transfer).putFile(localOf(transfer), transfer.metadata);
  task.on(
    'state_changed',
    ({ bytesTransferred, totalBytes }) => {
      const fractionCompleted = bytesTransferred / totalBytes;
      transfer.onProgress?.({ fractionCompleted, percentageCompleted: Math.round(fractionCompleted * 100) });
    },
    () => {},
  );
  const { metadata } = await task;
  return { ...metadata, created: metadata.timeCreated, url: await getDownloadUrl(transfer) };
}

export const downloadFile = async (transfer: Transfer): Promise<unknown> =>
  remoteOf(transfer).writeToFile(localOf(transfer));
export const getDownloadUrl = async (transfer: Transfer): Promise<unknown> =>
  remoteOf(transfer).getDownloadURL();
export const deleteFile = async (transfer: Transfer): Promise<unknown> => remoteOf(transfer).delete();
export const storage = {
  uploadFile,
  downloadFile,
  getDownloadUrl,
  deleteFile,
  listAll: async (transfer: Transfer): Promise<unknown> => remoteOf(transfer).listAll(),
};
