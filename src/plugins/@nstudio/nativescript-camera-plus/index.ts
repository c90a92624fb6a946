/** The web implementation of @nstudio/nativescript-camera-plus: the camera's live picture. */
import { ContentView } from '@nativescript/core';
import { createElement } from '../../../engine/dom.ts';
import type { ImageAsset } from '../../../platform/image-asset/index.ts';
import { elementOf } from '../../../platform/ui/core/view/element.ts';
import { Preview } from '../../_shared/camera/preview.ts';
import { assetOf, chooseFiles, keepFile, simulatedPicture } from '../../_shared/device/files.ts';
import { knownState, requestPermission } from '../../_shared/device/permissions.ts';
import { refusedCall } from '../../_shared/ignored.ts';
import { unhonouredMethods } from '../../_shared/unhonoured.ts';
import { defineProperties, emit, flag, plain } from '../../_shared/properties.ts';

const SHUTTER_STYLE = {
  position: 'absolute',
  inset: 'auto auto 16px calc(50% - 32px)',
  width: '64px',
  height: '64px',
  border: '4px solid #ccc',
  borderRadius: '50%',
  background: 'white',
};

const keepAsset = async (file: File): Promise<ImageAsset> => assetOf(file, await keepFile(file));

export class CameraPlus extends ContentView {
  static defaultCamera = 'rear';
  declare showCaptureIcon: boolean;
  declare galleryPickerMode: string;
  private isFront = CameraPlus.defaultCamera === 'front';
  private readonly preview = new Preview();
  private readonly shutter = Object.assign(createElement('button', ''), {
    ariaLabel: 'Take a picture',
    onclick: () => this.takePicture(),
  });

  override onLoaded(): void {
    super.onLoaded();
    Object.assign(this.shutter.style, SHUTTER_STYLE, { display: this.showCaptureIcon ? '' : 'none' });
    elementOf(this)!.prepend(this.preview.video, this.shutter);
    this.preview.start(this.isFront).catch(this.fail);
  }

  override onUnloaded(): void {
    super.onUnloaded();
    this.preview.stop();
  }

  takePicture(): void {
    simulatedPicture()
      .then((file) => file ?? this.preview.snapshot())
      .then(keepAsset)
      .then((data) => emit(this, 'photoCapturedEvent', { data }), this.fail);
  }

  toggleCamera(): void {
    this.isFront = !this.isFront;
    this.preview.start(this.isFront).then(() => emit(this, 'toggleCameraEvent'), this.fail);
  }

  async chooseFromLibrary(): Promise<ImageAsset[]> {
    const data = await Promise.all(
      (await chooseFiles({ accept: 'image/*', multiple: this.galleryPickerMode !== 'single' })).map(
        keepAsset,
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
for (const name of ['errorEvent', 'photoCapturedEvent', 'toggleCameraEvent', 'imagesSelectedEvent'])
  Object.assign(CameraPlus, { [name]: name, [`${name}Event`]: name });
defineProperties(CameraPlus, { showCaptureIcon: flag(true), galleryPickerMode: plain('multiple') });
