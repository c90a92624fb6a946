/** The web implementation of @nativescript-community/ui-document-picker. */
import { chooseFiles, download, keepFile } from '../../_shared/device/files.ts';
import { refusedCall } from '../../_shared/ignored.ts';

interface Options {
  extensions?: string[];
  mimeTypes?: string[];
  multipleSelection?: boolean;
}

export async function openFilePicker({
  extensions = [],
  mimeTypes = [],
  multipleSelection,
}: Options = {}): Promise<{ files: string[] }> {
  const kinds = [...mimeTypes, ...extensions.map((each) => (/[./]/.test(each) ? each : `.${each}`))];
  const chosen = await chooseFiles({ accept: kinds.join(), multiple: multipleSelection });
  return { files: await Promise.all(chosen.map((file) => keepFile(file))) };
}

export const pickFolder = refusedCall('pickFolder of @nativescript-community/ui-document-picker');

export async function saveFile({
  name,
  data,
  mimeType,
}: {
  name: string;
  data: BlobPart;
  mimeType?: string;
}): Promise<boolean> {
  download(new File([data], name, { type: mimeType }));
  return true;
}
