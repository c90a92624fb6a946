/** The web implementation of nativescript-imagecropper: Cropper.js in a dialog. */
import { ContentView } from '@nativescript/core';
import type Cropper from 'cropperjs';
import { createElement } from '../../engine/dom.ts';
import { ImageSource } from '../../platform/image-source/index.ts';
import { pictureOfCanvas } from '../../platform/image-source/picture.ts';
import { withPixels } from '../../platform/image-source/redraw.ts';
import { viewport } from '../../platform/platform/screen/index.ts';
import { elementOf } from '../../platform/ui/core/view/element.ts';
import { showViewDialog } from '../_shared/panel/view-dialog.ts';
import { unhonouredOptions } from '../_shared/unhonoured.ts';
import 'cropperjs/dist/cropper.css';
import './cropper.css';

interface Options {
  width?: number;
  height?: number;
  lockSquare?: boolean;
  circularCrop?: boolean;
}

type AndroidOptions = { toolbarTitle?: string; isFreeStyleCropEnabled?: boolean; showCropGrid?: boolean };
type Result = { response: 'Success' | 'Cancelled'; image: ImageSource | null };

const SHARE_OF_HEIGHT = 0.55;

export class ImageCropper {
  async show(image: ImageSource, options?: Options, androidOptions?: AndroidOptions): Promise<Result> {
    const source = image?.getNativeSource?.();
    if (!source) return Promise.reject({ response: 'Error', image: null });
    unhonouredOptions(
      'ImageCropper',
      androidOptions,
      'setAspectRatioOptions toolbarColor toolbarTextColor cropGridColor cropFrameColor dimmedLayerColor',
    );
    const { width, height, lockSquare, circularCrop } = options ?? {};
    const {
      toolbarTitle: title = 'Crop Image',
      isFreeStyleCropEnabled,
      showCropGrid = true,
    } = androidOptions ?? {};
    const [{ default: Library }, picture] = await Promise.all([import('cropperjs'), withPixels(source)]);
    const ratio = lockSquare || circularCrop ? 1 : Number(width) / Number(height);

    const content = Object.assign(new ContentView(), { height: viewport().height * SHARE_OF_HEIGHT });
    let cropper: Cropper | undefined;
    // It measures its place, which must wait until the pass is over.
    content.once('layoutChanged', () =>
      requestAnimationFrame(() => {
        const stage = createElement('div', circularCrop ? 'ns-cropper ns-round' : 'ns-cropper');
        const shown = stage.appendChild(
          Object.assign(createElement('img', ''), { src: picture.url, alt: '' }),
        );
        elementOf(content)?.append(stage);
        const aspectRatio = isFreeStyleCropEnabled ? NaN : ratio;
        cropper = new Library(shown, {
          aspectRatio,
          viewMode: 1,
          dragMode: 'move',
          autoCropArea: 1,
          guides: showCropGrid,
          background: false,
          checkOrientation: false,
        });
      }),
    );
    const isDone = await showViewDialog({
      title,
      content,
      buttons: [
        ['Cancel', false],
        ['Done', true],
      ],
      dismissed: false,
    }).answered;
    const cropped = isDone && cropper?.getCroppedCanvas();
    cropper?.destroy();
    if (!isDone) return { response: 'Cancelled', image: null };
    const result = new ImageSource(cropped ? pictureOfCanvas(cropped, 1) : picture);
    // The size that the app gives is the most.
    const share = Math.min((width || Infinity) / result.width, (height || Infinity) / result.height);
    return {
      response: 'Success',
      image: share < 1 ? result.resize(Math.round(Math.max(result.width, result.height) * share)) : result,
    };
  }
}
