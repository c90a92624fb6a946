/** android.os.Environment. The shared storage is a folder of the app's documents, so that what is put there is kept. */
import { statics } from '../../_shared/object.ts';
import { provide } from '../../_shared/registry.ts';
import { folderAt, type File } from '../../java/io/File.ts';

const SHARED = '/documents/sdcard';

provide({
  'android.os.Environment': statics({
    MEDIA_MOUNTED: 'mounted',
    DIRECTORY_DOWNLOADS: 'Download',
    DIRECTORY_DOCUMENTS: 'Documents',
    DIRECTORY_PICTURES: 'Pictures',
    DIRECTORY_DCIM: 'DCIM',
    DIRECTORY_MUSIC: 'Music',
    DIRECTORY_MOVIES: 'Movies',
    getExternalStorageState: (): string => 'mounted',
    getExternalStorageDirectory: (): File => folderAt(SHARED),
    getExternalStoragePublicDirectory: (kind: string): File => folderAt(`${SHARED}/${kind}`),
  }),
});
