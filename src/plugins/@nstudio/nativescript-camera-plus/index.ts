/** The web implementation of @nstudio/nativescript-camera-plus: the camera's live picture. */
import { ContentView, Image } from '@nativescript/core';
import { createElement } from '../../../engine/dom.ts';
import type { ImageAsset } from '../../../platform/image-asset/index.ts';
import { pixels } from '../../../platform/ui/core/view/box.ts';
import { elementOf } from '../../../platform/ui/core/view/element.ts';
import { Preview } from '../../_shared/camera/preview.ts';
import { assetOf, chooseFiles, keepFile, simulatedPicture } from '../../_shared/device/files.ts';
import { knownState, requestPermission } from '../../_shared/device/permissions.ts';
import { refusedCall } from '../../_shared/ignored.ts';
import { showViewDialog } from '../../_shared/panel/view-dialog.ts';
import { defineProperties, emit, flag, plain } from '../../_shared/properties.ts';
import { unhonouredMethods, unhonouredOptions, unhonouredProperties } from '../../_shared/unhonoured.ts';
import './camera-plus.css';

interface Options {
  width?: number;
  height?: number;
  keepAspectRatio?: boolean;
  confirm?: boolean;
  confirmRetakeText?: string;
  confirmSaveText?: string;
}

const CONFIRMATION_HEIGHT_DIP = 360;

/** The sizes are dips. */
async function keepAsset(
  file: File,
  { width = 0, height = width, keepAspectRatio = true }: Options = {},
): Promise<ImageAsset> {
  const options = { width: pixels(width), height: pixels(height), keepAspectRatio };
  return Object.assign(assetOf(file, await keepFile(file)), { options });
}

function button(
  className: string,
  ariaLabel: string,
  textContent: string,
  onclick: () => unknown,
): HTMLElement {
  return Object.assign(createElement('button', `ns-camera-button ${className}`), {
    ariaLabel,
    textContent,
    onclick,
  });
}

export class CameraPlus extends ContentView {
  static defaultCamera = 'rear';
  declare showCaptureIcon: boolean;
  declare showToggleIcon: boolean;
  declare showGalleryIcon: boolean;
  declare confirmPhotos: boolean;
  declare confirmRetakeText?: string;
  declare confirmSaveText?: string;
  declare galleryPickerMode: string;
  private isFront = CameraPlus.defaultCamera === 'front';
  private readonly preview = new Preview();
  private readonly buttons = [
    button('ns-shutter', 'Take a picture', '', () => this.takePicture()),
    button('ns-toggle', 'Switch the camera', '⟲', () => this.toggleCamera()),
    button('ns-gallery', 'Choose pictures', '▦', () => this.chooseFromLibrary()),
  ];

  override onLoaded(): void {
    super.onLoaded();
    for (const [index, isShown] of [
      this.showCaptureIcon,
      this.showToggleIcon,
      this.showGalleryIcon,
    ].entries())
      this.buttons[index].hidden = !isShown;
    elementOf(this)!.prepend(this.preview.video, ...this.buttons);
    this.preview.start(this.isFront).catch(this.fail);
  }

  override onUnloaded(): void {
    super.onUnloaded();
    this.preview.stop();
  }

  takePicture(options: Options = { confirm: this.confirmPhotos }): void {
    unhonouredOptions('CameraPlus.takePicture', options, 'saveToGallery autoSquareCrop');
    const take = async (): Promise<void> => {
      const file = (await simulatedPicture()) ?? (await this.preview.snapshot());
      if (options.confirm && !(await this.confirm(file, options))) return;
      emit(this, 'photoCapturedEvent', { data: await keepAsset(file, options) });
    };
    take().catch(this.fail);
  }

  private async confirm(file: File, options: Options): Promise<boolean> {
    const src = URL.createObjectURL(file);
    emit(this, 'confirmScreenShownEvent');
    const isKept = await showViewDialog({
      content: Object.assign(new Image(), { src, height: CONFIRMATION_HEIGHT_DIP, margin: 12 }),
      buttons: [
        [options.confirmRetakeText ?? this.confirmRetakeText ?? 'Retake', false],
        [options.confirmSaveText ?? this.confirmSaveText ?? 'Save', true],
      ],
      dismissed: false,
    }).answered;
    URL.revokeObjectURL(src);
    emit(this, 'confirmScreenDismissedEvent');
    return isKept;
  }

  toggleCamera(): void {
    this.isFront = !this.isFront;
    this.preview.start(this.isFront).then(() => emit(this, 'toggleCameraEvent'), this.fail);
  }

  async chooseFromLibrary(options?: Options): Promise<ImageAsset[]> {
    const data = await Promise.all(
      (await chooseFiles({ accept: 'image/*', multiple: this.galleryPickerMode !== 'single' })).map((file) =>
        keepAsset(file, options),
      ),
    );
    if (data.length > 0) emit(this, 'imagesSelectedEvent', { data });
    return data;
  }

  getCurrentCamera = (): string => (this.isFront ? 'front' : 'rear');
  isCameraAvailable = (): boolean => !!navigator.mediaDevices;
  hasCameraPermission = (): boolean => knownState('camera') === 'granted';
  requestCameraPermissions = (): Promise<boolean> => requestPermission('camera');
  hasStoragePermissions = (): boolean => true;
  requestStoragePermissions = async (): Promise<boolean> => true;
  hasAudioPermission = (): boolean => knownState('microphone') === 'granted';
  requestAudioPermissions = (): Promise<boolean> => requestPermission('microphone');
  hasVideoRecordingPermissions = (): boolean => false;
  requestVideoRecordingPermissions = async (): Promise<boolean> => false;
  hasFlash = (): boolean => false;
  getFlashMode = (): string => 'off';
  record = refusedCall('Recording video with CameraPlus');

  private readonly fail = (data: Error): void => emit(this, 'errorEvent', { data, message: data.message });
}

unhonouredMethods(
  CameraPlus,
  'CameraPlus',
  'toggleFlash stop getNumberOfCameras getSupportedRatios getAvailablePictureSizes',
);
for (const name of [
  'errorEvent',
  'photoCapturedEvent',
  'toggleCameraEvent',
  'imagesSelectedEvent',
  'confirmScreenShownEvent',
  'confirmScreenDismissedEvent',
])
  Object.assign(CameraPlus, { [name]: name, [`${name}Event`]: name });
defineProperties(CameraPlus, {
  showCaptureIcon: flag(true),
  showToggleIcon: flag(true),
  showGalleryIcon: flag(true),
  confirmPhotos: flag(true),
  galleryPickerMode: plain('multiple'),
});
unhonouredProperties(
  CameraPlus,
  'CameraPlus',
  'zoom ratio pictureSize whiteBalance saveToGallery autoSquareCrop',
);
