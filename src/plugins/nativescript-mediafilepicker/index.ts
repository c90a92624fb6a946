/** The web implementation of nativescript-mediafilepicker: the browser's own file chooser. */
import { Observable } from '@nativescript/core';
import { IS_IOS_LOOK } from '../../platform/look/look.ts';
import { chooseFiles, firstOf, keepFile, simulatedPicture } from '../_shared/device/files.ts';
import { emit } from '../_shared/properties.ts';
import { unhonouredOptions } from '../_shared/unhonoured.ts';

interface Options {
  isCaptureMood?: boolean;
  maxNumberFiles?: number;
  multipleSelection?: boolean;
  extensions?: string[];
}

type Params = { android?: Options; ios?: Options } | undefined;

const USUAL_MOST = 99;

/** Its listeners read `results` or `msg` from it. */
export class Mediafilepicker extends Observable {
  results?: { type: string; file: string; rawData: File }[];
  msg?: string;

  openImagePicker = (params: Params): void => this.open('image', params);
  openVideoPicker = (params: Params): void => this.open('video', params);
  openAudioPicker = (params: Params): void => this.open('audio', params);
  openFilePicker = (params: Params): void => this.open('normalFile', params);

  private open(kind: string, params: Params): void {
    const options = params?.[IS_IOS_LOOK ? 'ios' : 'android'] ?? {};
    unhonouredOptions(
      'Mediafilepicker',
      options,
      'maxDuration videoMaximumDuration audioMaximumDuration maxSize',
    );
    this.choose(kind, options).then(
      (results) => {
        this.results = results;
        if (results.length === 0) this.msg = 'Picker cancel or no file has been selected.';
        emit(this, results.length > 0 ? 'getFiles' : 'cancel');
      },
      (error: Error) => {
        this.msg = error.message;
        emit(this, 'error');
      },
    );
  }

  private async choose(kind: string, options: Options): Promise<NonNullable<Mediafilepicker['results']>> {
    const { isCaptureMood, multipleSelection = true, maxNumberFiles, extensions = [] } = options;
    const most = isCaptureMood || !multipleSelection ? 1 : maxNumberFiles || USUAL_MOST;
    // iOS names kinds of files by identifiers such as `public.text`, which a browser does not know.
    const endings = extensions.filter((each) => /^\w+$/.test(each)).map((each) => `.${each}`);
    const accept = kind === 'normalFile' ? endings.join() : `${kind}/*`;
    const seen = isCaptureMood && kind === 'image' && (await simulatedPicture());
    const files = seen
      ? [seen]
      : await chooseFiles({ accept, multiple: most > 1, capture: isCaptureMood ? 'environment' : undefined });
    const type = isCaptureMood ? `captured${kind[0].toUpperCase()}${kind.slice(1)}` : kind;
    return Promise.all(
      firstOf(files, most).map(async (file) => ({ type, file: await keepFile(file), rawData: file })),
    );
  }
}
