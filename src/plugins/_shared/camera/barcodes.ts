/** Looks for barcodes in the camera's picture, with the browser's own detector or else with ZXing. */
import type { BarcodeDetector } from 'barcode-detector/ponyfill';
import { takeSimulated } from '../../../engine/simulation.ts';
import type { Preview } from './preview.ts';

export interface Barcode {
  text: string;
  format: string;
}

const PAUSE_MS = 150;

let detector: Promise<BarcodeDetector> | undefined;

async function createDetector(): Promise<BarcodeDetector> {
  const Own = (globalThis as { BarcodeDetector?: typeof BarcodeDetector }).BarcodeDetector;
  if (Own && (await Own.getSupportedFormats()).length > 0) return new Own();
  const [zxing, { default: wasmUrl }] = await Promise.all([
    import('barcode-detector/ponyfill'),
    import('zxing-wasm/reader/zxing_reader.wasm?url'),
  ]);
  // By itself it would fetch this from another site.
  zxing.prepareZXingModule({ overrides: { locateFile: () => wasmUrl } });
  return new zxing.BarcodeDetector();
}

/** `formats` is a list such as `QR_CODE, EAN_13`. Returns the way to stop. */
export function watchBarcodes(
  preview: Preview,
  formats: string | undefined,
  found: (barcode: Barcode) => void,
): () => void {
  let isWatching = true;
  const look = async (): Promise<Barcode[]> => {
    const simulated = takeSimulated('barcode');
    if (simulated || !preview.hasPicture) return simulated ? [simulated] : [];
    const seen = await (await (detector ??= createDetector())).detect(preview.video);
    return seen.map(({ rawValue, format }) => ({
      text: rawValue,
      format: format.toUpperCase().replace('PDF417', 'PDF_417'),
    }));
  };
  const watch = async (): Promise<void> => {
    const barcodes = await look().catch((error: unknown) =>
      isWatching && preview.hasPicture ? Promise.reject(error) : [],
    );
    for (const barcode of barcodes)
      if (isWatching && (!formats || formats.includes(barcode.format))) found(barcode);
    if (isWatching) setTimeout(() => isWatching && watch(), PAUSE_MS);
  };
  queueMicrotask(watch);
  return () => (isWatching = false);
}
