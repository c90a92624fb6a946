/** The web implementation of @nativescript-community/ble, on Web Bluetooth. */
import { Observable } from '@nativescript/core';
import uuidsOfApp from 'nsweb:app/uuids';
import { numbered } from '../../_shared/enums.ts';
import { refusedCall } from '../../_shared/ignored.ts';
import { emit } from '../../_shared/properties.ts';

export const ScanMode = numbered('LOW_LATENCY BALANCED LOW_POWER OPPORTUNISTIC');
export const MatchMode = numbered('AGGRESSIVE STICKY');
export const MatchNum = numbered('MAX_ADVERTISEMENT FEW_ADVERTISEMENT ONE_ADVERTISEMENT');
export const CallbackType = numbered('ALL_MATCHES FIRST_MATCH MATCH_LOST');

export class BluetoothError extends Error {}

// As much of Web Bluetooth as is used, since TypeScript's own typings lack it.
interface Characteristic {
  uuid: string;
  properties: Record<string, boolean>;
  value?: DataView;
  oncharacteristicvaluechanged: (() => void) | null;
  readValue(): Promise<DataView>;
  writeValueWithResponse(bytes: BufferSource): Promise<void>;
  writeValueWithoutResponse(bytes: BufferSource): Promise<void>;
  startNotifications(): Promise<unknown>;
  stopNotifications(): Promise<unknown>;
}
type Service = {
  uuid: string;
  getCharacteristics(): Promise<Characteristic[]>;
  getCharacteristic(uuid: string): Promise<Characteristic>;
};
type Server = {
  connected: boolean;
  connect(): Promise<unknown>;
  disconnect(): void;
  getPrimaryServices(): Promise<Service[]>;
  getPrimaryService(uuid: string): Promise<Service>;
};
type Device = { id: string; name?: string; gatt: Server; ongattserverdisconnected: (() => void) | null };
type Radio = {
  getAvailability(): Promise<boolean>;
  requestDevice(options: object): Promise<Device>;
  getDevices?(): Promise<Device[]>;
};

type Listener = (details: object) => void;
type Address = Record<'peripheralUUID' | 'serviceUUID' | 'characteristicUUID', string>;

const BASE_UUID = '-0000-1000-8000-00805f9b34fb';
const PROPERTIES = ['read', 'write', 'writeWithoutResponse', 'notify', 'indicate', 'broadcast'];

const longUuid = (uuid: string): string =>
  (uuid.length > 8 ? uuid : uuid.padStart(8, '0') + BASE_UUID).toLowerCase();
export const shortenUuidIfAssignedNumber = (uuid: string): string =>
  uuid.startsWith('0000') && uuid.endsWith(BASE_UUID) ? uuid.slice(4, 8) : uuid;

const radio = (): Radio | undefined => (navigator as { bluetooth?: Radio }).bluetooth;
const valueOf = ({ buffer, byteOffset, byteLength }: DataView): ArrayBufferLike =>
  buffer.slice(byteOffset, byteOffset + byteLength);

/** Bytes, a list of them, a text, or as the first releases had it, `0x01,0x02`. */
function bytesOf(value: unknown): Uint8Array<ArrayBuffer> {
  if (typeof value !== 'string') return new Uint8Array(value as number[]);
  return /^0x[\da-f]+(,\s*0x[\da-f]+)*$/i.test(value)
    ? new Uint8Array(value.split(',').map(Number))
    : new TextEncoder().encode(value);
}

/** Opens the browser's chooser. That the user chose nothing is a scan that found nothing. */
async function choose(services: string[]): Promise<Device | undefined> {
  if (!radio())
    throw new BluetoothError(
      'bluetooth_not_supported: this browser has no Web Bluetooth. Use Chrome or Edge, on a secure page.',
    );
  const filters = services.map((service) => ({ services: [longUuid(service)] }));
  // A page reaches only the services that it names now: the standard ones, and any that the app's source spells out.
  const standard = Array.from({ length: 0x60 }, (_, index) => (0x1800 + index).toString(16));
  const optionalServices = [...standard, ...uuidsOfApp].map(longUuid);
  return radio()!
    .requestDevice({ ...(filters.length > 0 ? { filters } : { acceptAllDevices: true }), optionalServices })
    .catch((error: Error) =>
      error.name === 'NotFoundError' ? undefined : Promise.reject(new BluetoothError(error.message)),
    );
}

export class Bluetooth extends Observable {
  static bluetooth_status_event = 'bluetooth_status_event';
  static device_connected_event = 'device_connected_event';
  static device_disconnected_event = 'device_disconnected_event';
  static device_discovered_event = 'device_discovered_event';
  private readonly devices = new Map<string, Device>();

  isBluetoothEnabled = async (): Promise<boolean> => (await radio()?.getAvailability()) ?? false;
  enable = this.isBluetoothEnabled;
  /** Android asks for the location before a scan. A browser does not. */
  hasLocationPermission = async (): Promise<boolean> => true;
  requestLocationPermission = this.hasLocationPermission;
  hasCoarseLocationPermission = this.hasLocationPermission;
  requestCoarseLocationPermission = this.hasLocationPermission;
  isGPSEnabled = this.hasLocationPermission;
  enableGPS = this.hasLocationPermission;
  openBluetoothSettings = refusedCall('Bluetooth.openBluetoothSettings');
  /** The chooser ends the scan by itself. */
  stopScanning = async (): Promise<void> => {};
  requestMtu = refusedCall('Bluetooth.requestMtu');
  readRssi = refusedCall('Bluetooth.readRssi');

  startScanning = async ({
    filters = [],
    serviceUUIDs = [],
    onDiscovered,
  }: {
    filters?: { serviceUUID?: string }[];
    serviceUUIDs?: string[];
    onDiscovered?: Listener;
  } = {}): Promise<void> => {
    const device = await choose([
      ...serviceUUIDs,
      ...filters.flatMap(({ serviceUUID }) => serviceUUID ?? []),
    ]);
    if (!device) return;
    this.devices.set(device.id, device);
    this.tell(Bluetooth.device_discovered_event, device, onDiscovered);
  };

  connect = async ({
    UUID,
    onConnected,
    onDisconnected,
  }: {
    UUID: string;
    onConnected?: Listener;
    onDisconnected?: Listener;
  }): Promise<object> => {
    // The app may have kept the id from another day, or have a device's address, which a browser never gives.
    const known =
      this.devices.get(UUID) ??
      (await radio()?.getDevices?.())?.find(({ id }) => id === UUID) ??
      (await choose([]));
    if (known) this.devices.set(UUID, known);
    const device = this.deviceOf(UUID);
    device.ongattserverdisconnected = () =>
      this.tell(Bluetooth.device_disconnected_event, device, onDisconnected, { UUID });
    await device.gatt.connect();
    return this.tell(Bluetooth.device_connected_event, device, onConnected, {
      UUID,
      ...(await this.discoverAll({ peripheralUUID: UUID })),
    });
  };

  disconnect = async ({ UUID }: { UUID: string }): Promise<void> => this.deviceOf(UUID).gatt.disconnect();
  isConnected = async ({ UUID }: { UUID: string }): Promise<boolean> =>
    !!this.devices.get(UUID)?.gatt.connected;

  discoverAll = async ({
    peripheralUUID,
  }: {
    peripheralUUID: string;
  }): Promise<{ services: { UUID: string; characteristics: object[] }[] }> => {
    const describe = ({ uuid, properties }: Characteristic): object => ({
      UUID: shortenUuidIfAssignedNumber(uuid),
      properties: Object.fromEntries(PROPERTIES.map((name) => [name, properties[name]])),
    });
    const services = await this.deviceOf(peripheralUUID)
      .gatt.getPrimaryServices()
      .catch(() => []);
    return {
      services: await Promise.all(
        services.map(async (service) => ({
          UUID: shortenUuidIfAssignedNumber(service.uuid),
          characteristics: (await service.getCharacteristics()).map(describe),
        })),
      ),
    };
  };

  discoverServices = this.discoverAll;
  discoverCharacteristics = async (address: Address): Promise<object> => {
    const { services } = await this.discoverAll(address);
    const { characteristics = [] } =
      services.find(({ UUID }) => longUuid(UUID) === longUuid(address.serviceUUID)) ?? {};
    return { characteristics };
  };
  read = async (address: Address): Promise<object> => ({
    ...address,
    value: valueOf(await (await this.find(address)).readValue()),
  });
  write = async (request: Address & { value: unknown }): Promise<void> =>
    (await this.find(request)).writeValueWithResponse(bytesOf(request.value));
  writeWithoutResponse = async (request: Address & { value: unknown }): Promise<void> =>
    (await this.find(request)).writeValueWithoutResponse(bytesOf(request.value));
  stopNotifying = async (address: Address): Promise<void> =>
    void (await (await this.find(address)).stopNotifications());

  startNotifying = async ({ onNotify, ...address }: Address & { onNotify: Listener }): Promise<void> => {
    const characteristic = await this.find(address);
    characteristic.oncharacteristicvaluechanged = () =>
      onNotify({ ...address, value: valueOf(characteristic.value!) });
    await characteristic.startNotifications();
  };

  private deviceOf(id: string): Device {
    const device = this.devices.get(id);
    if (!device) throw new BluetoothError(`peripheral_not_found: ${id}. Scan for it first.`);
    return device;
  }

  private async find({ peripheralUUID, serviceUUID, characteristicUUID }: Address): Promise<Characteristic> {
    return (
      await this.deviceOf(peripheralUUID).gatt.getPrimaryService(longUuid(serviceUUID))
    ).getCharacteristic(longUuid(characteristicUUID));
  }

  private tell(eventName: string, { id, name, gatt }: Device, listener?: Listener, more?: object): object {
    const data = {
      UUID: id,
      name,
      localName: name,
      state: gatt.connected ? 'connected' : 'disconnected',
      advertismentData: { localName: name },
      ...more,
    };
    listener?.(data);
    emit(this, eventName, { data });
    return data;
  }
}

const shared = new Bluetooth();

export const getBluetoothInstance = (): Bluetooth => shared;
// In version 1 these were the module's own functions.
export const {
  isBluetoothEnabled,
  enable,
  hasCoarseLocationPermission,
  requestCoarseLocationPermission,
  startScanning,
  stopScanning,
  connect,
  disconnect,
  read,
  write,
  writeWithoutResponse,
  startNotifying,
  stopNotifying,
} = shared;
