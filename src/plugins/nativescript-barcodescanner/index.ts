/** The web implementation of nativescript-barcodescanner. */
import { ContentView } from '@nativescript/core';
import { createElement } from '../../engine/dom.ts';
import { Layer } from '../../engine/layer.ts';
import { elementOf } from '../../platform/ui/core/view/element.ts';
import { type Barcode, watchBarcodes } from '../_shared/camera/barcodes.ts';
import { Preview } from '../_shared/camera/preview.ts';
import { permissionState, requestPermission } from '../_shared/device/permissions.ts';
import { FADE } from '../_shared/panel/panel.ts';
import { defineEvents, defineProperties, emit, flag, plain } from '../_shared/properties.ts';
import { unhonouredOptions, unhonouredProperties } from '../_shared/unhonoured.ts';
import './scanner.css';

interface Options {
  formats?: string;
  message?: string;
  cancelLabel?: string;
  preferFrontCamera?: boolean;
  reportDuplicates?: boolean;
  continuousScanCallback?(barcode: Barcode): void;
  closeCallback?(): void;
}

const REFUSAL = 'Please allow access to the Camera and try again.';

/** A simulated device needs no camera. */
function startCamera(preview: Preview, isFront?: boolean): Promise<void> {
  return globalThis.__nswebSimulation?.next.barcode ? Promise.resolve() : preview.start(isFront);
}

function withoutDuplicates(
  owner: { reportDuplicates?: boolean },
  listener: (barcode: Barcode) => void,
): typeof listener {
  const seen = new Set<string>();
  return (barcode) => {
    if (owner.reportDuplicates || !seen.has(barcode.text)) listener(barcode);
    seen.add(barcode.text);
  };
}

export class BarcodeScanner {
  private end?: () => void;

  async available(): Promise<boolean> {
    return !!navigator.mediaDevices;
  }

  async hasCameraPermission(): Promise<boolean> {
    return (await permissionState('camera')) === 'granted';
  }

  async requestCameraPermission(): Promise<void> {
    if (!globalThis.__nswebSimulation?.next.barcode && !(await requestPermission('camera')))
      return Promise.reject(REFUSAL);
  }

  async stop(): Promise<void> {
    this.end?.();
  }

  /** As the plugin does, it rejects with a text. */
  scan(options: Options = {}): Promise<Barcode | undefined> {
    unhonouredOptions(
      'the barcode scanner',
      options,
      'torchOn showTorchButton showFlipCameraButton beepOnScan',
    );
    this.end?.();
    const preview = new Preview();
    const panel = Object.assign(createElement('div', 'ns-scanner'), {
      role: 'dialog',
      ariaModal: 'true',
      ariaLabel: 'Barcode scanner',
    });
    const message = Object.assign(createElement('p', ''), {
      textContent: options.message ?? 'Place a barcode in the picture to scan it.',
    });
    const cancel = Object.assign(createElement('button', ''), {
      textContent: options.cancelLabel ?? 'Close',
    });
    panel.append(preview.video, message, cancel);
    return new Promise((resolve, reject) => {
      const end = (settle: () => void): void => {
        this.end = undefined;
        stopWatching();
        preview.stop();
        void layer.close();
        options.closeCallback?.();
        settle();
      };
      const abort = (): void =>
        end(() => (options.continuousScanCallback ? resolve(undefined) : reject('Scan aborted')));
      const layer = new Layer(panel, { entrance: FADE, onDismiss: abort });
      const found = options.continuousScanCallback ?? ((barcode: Barcode) => end(() => resolve(barcode)));
      const stopWatching = watchBarcodes(preview, options.formats, withoutDuplicates(options, found));
      this.end = cancel.onclick = abort;
      startCamera(preview, options.preferFrontCamera).catch((error: Error) => {
        if (error.name === 'NotAllowedError') end(() => reject(REFUSAL));
        else message.textContent = `There is no camera to scan with: ${error.message}`;
      });
    });
  }
}

const shared = new BarcodeScanner();

// In version 1 these were the module's own functions.
export const { available, hasCameraPermission, requestCameraPermission } = shared;
export const scan = shared.scan.bind(shared);
export const stop = shared.stop.bind(shared);

export class BarcodeScannerView extends ContentView {
  declare formats?: string;
  declare preferFrontCamera: boolean;
  declare reportDuplicates: boolean;
  declare pause: boolean;
  private readonly preview = new Preview();
  private stopWatching?: () => void;

  override onLoaded(): void {
    super.onLoaded();
    elementOf(this)!.prepend(this.preview.video);
    const found = withoutDuplicates(this, (barcode) => emit(this, 'scanResult', barcode));
    this.stopWatching = watchBarcodes(this.preview, this.formats, (barcode) => this.pause || found(barcode));
    startCamera(this.preview, this.preferFrontCamera).catch((error: Error) =>
      console.warn(`[nsweb] The barcode scanner has no camera: ${error.message}`),
    );
  }

  override onUnloaded(): void {
    super.onUnloaded();
    this.stopWatching?.();
    this.preview.stop();
  }
}

defineEvents(BarcodeScannerView, 'scanResult');
defineProperties(BarcodeScannerView, {
  formats: plain(),
  preferFrontCamera: flag(),
  reportDuplicates: flag(),
  pause: flag(),
});

unhonouredProperties(BarcodeScannerView, 'BarcodeScannerView', 'beepOnScan');
