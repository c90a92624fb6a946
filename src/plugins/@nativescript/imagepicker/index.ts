/** The web implementation of @nativescript/imagepicker: the browser's own file chooser. */
import type { Options } from '@nativescript/imagepicker/common';
import { IS_IOS_LOOK } from '../../../platform/look/look.ts';
import { chooseFiles, firstOf } from '../../_shared/device/files.ts';
import { declares } from '../../_shared/era.ts';
import { assetOfOldRelease, type Selection, selectionOf } from './selection.ts';

export const ImagePickerMediaType = { Any: 0, Image: 1, Video: 2 } as const;

const ACCEPTED = ['image/*,video/*', 'image/*', 'video/*'];
const GIVES_ASSETS = declares('nativescript-imagepicker') || declares('@nativescript/imagepicker', 2);

export class ImagePicker {
  constructor(private readonly options: Options = {}) {}

  /** Choosing a file is itself the permission to read it. */
  authorize(): Promise<{ authorized: boolean; details: null }> {
    return Promise.resolve({ authorized: true, details: null });
  }

  async present(): Promise<object[]> {
    const { options } = this;
    // Only iOS's picker has a least number.
    const least = (IS_IOS_LOOK && options.minimumNumberOfSelection) || 1;
    const most = options.maximumNumberOfSelection || Infinity;
    const chosen = await chooseFiles({
      multiple: options.mode !== 'single' && most > 1,
      accept: ACCEPTED[options.mediaType ?? ImagePickerMediaType.Any],
    });
    if (chosen.length === 0) throw new Error('Canceled');
    if (chosen.length < least) throw new Error(`Too few files were chosen. Choose at least ${least}.`);
    const selections: Selection[] = [];
    for (const [index, file] of firstOf(chosen, most).entries())
      selections.push(await selectionOf(file, options, chosen.length > 1 ? `-${index}` : ''));
    return GIVES_ASSETS ? selections.map(assetOfOldRelease) : selections;
  }
}

export function create(options?: Options): ImagePicker {
  return new ImagePicker(options);
}
