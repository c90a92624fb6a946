/** The web implementation of @nativescript/local-notifications. */
import { permissionState, requestPermission as request } from '../../_shared/device/permissions.ts';
import { listeners, type Received, type Request, Schedule } from './schedule.ts';

const timetable = new Schedule();

export class LocalNotificationsCommon {}

export class LocalNotificationsImpl extends LocalNotificationsCommon {
  async hasPermission(): Promise<boolean> {
    return (await permissionState('notifications')) === 'granted';
  }

  requestPermission(): Promise<boolean> {
    return request('notifications');
  }

  async schedule(requests: Request[]): Promise<number[]> {
    if (!(await request('notifications')))
      throw new Error(
        'Permission for notifications was not granted. Allow them for this site in the browser.',
      );
    return requests.map((each) => timetable.add(each));
  }

  async getScheduledIds(): Promise<number[]> {
    return timetable.ids();
  }

  async cancel(id: number): Promise<boolean> {
    return timetable.remove(Number(id));
  }

  async cancelAll(): Promise<void> {
    timetable.clear();
  }

  async addOnMessageReceivedCallback(listener: (received: Received) => void): Promise<void> {
    listeners.tapped = listener;
  }

  async addOnMessageClearedCallback(listener: (received: Received) => void): Promise<void> {
    listeners.cleared = listener;
  }
}

export const LocalNotifications = new LocalNotificationsImpl();

// Before version 3 these were the module's own functions.
export const {
  hasPermission,
  requestPermission,
  schedule,
  getScheduledIds,
  cancel,
  cancelAll,
  addOnMessageReceivedCallback,
  addOnMessageClearedCallback,
} = LocalNotifications;
