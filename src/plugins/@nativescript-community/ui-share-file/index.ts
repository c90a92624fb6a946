/** The web implementation of @nativescript-community/ui-share-file. */
import { fileAt } from '../../_shared/device/files.ts';
import { share } from '../../_shared/device/hand-over.ts';

export class ShareFile {
  async open({ path, title, type }: { path: string; title?: string; type?: string }): Promise<boolean> {
    return share({ title, files: [fileAt(path, type)] });
  }
}
