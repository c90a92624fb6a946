/** The web form of @nativescript/imagepicker: the browser's own file chooser. */
import type { ImagePickerSelection, Options } from '@nativescript/imagepicker/common';
import { selectionOf } from './selection.ts';

export const ImagePickerMediaType = { Any: 0, Image: 1, Video: 2 } as const;

const ACCEPTED = ['image/*,video/*', 'image/*', 'video/*'];

export class ImagePicker {
  constructor(private readonly options: Options = {}) {}

  /** Choosing a file is itself the permission to read it. */
  authorize(): Promise<{ authorized: boolean; details: null }> {
    return Promise.resolve({ authorized: true, details: null });
  }

  async present(): Promise<ImagePickerSelection[]> {
    const { options } = this;
    const chosen = await this.choose();
    const least = options.minimumNumberOfSelection ?? 1;
    const most = options.maximumNumberOfSelection || Infinity;
    if (chosen.length < least) throw new Error(`Too few files were chosen. Choose at least ${least}.`);
    if (chosen.length > most) throw new Error(`Too many files were chosen. Choose at most ${most}.`);
    const selections: ImagePickerSelection[] = [];
    for (const [index, file] of chosen.entries())
      selections.push(await selectionOf(file, options, chosen.length > 1 ? `-${index}` : ''));
    return selections;
  }

  private choose(): Promise<File[]> {
    const input = document.createElement('input');
    input.type = 'file';
    input.hidden = true;
    input.multiple = this.options.mode !== 'single';
    input.accept = ACCEPTED[this.options.mediaType ?? ImagePickerMediaType.Any];
    return new Promise<File[]>((resolve, reject) => {
      if (navigator.userActivation?.isActive === false)
        throw new Error(
          'A browser opens its file chooser only for a tap. Call present() from a tap handler.',
        );
      input.addEventListener('change', () => resolve([...input.files!]));
      input.addEventListener('cancel', () => reject(new Error('Canceled')));
      // Safari tells only an input that is in the document of its files.
      document.body.appendChild(input).click();
    }).finally(() => input.remove());
  }
}

export function create(options?: Options): ImagePicker {
  return new ImagePicker(options);
}
