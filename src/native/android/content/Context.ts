/** android.content.Context: the app's files, preferences and package, and the way to start an Intent. */
import version from 'nsweb:app/version';
import { reportAbsent } from '../../../platform/absent/report.ts';
import { absentApi } from '../../../platform/absent/api.ts';
import { fileAt } from '../../../plugins/_shared/device/files.ts';
import { queryOf, share } from '../../../plugins/_shared/device/hand-over.ts';
import { open } from '../../_shared/leave.ts';
import { NativeObject } from '../../_shared/object.ts';
import { provide } from '../../_shared/registry.ts';
import { type File, folderAt } from '../../java/io/File.ts';
import { ArrayList } from '../../java/util/ArrayList.ts';
import { Uri } from '../net/Uri.ts';
import { InputMethodManager } from '../view/inputmethod/InputMethodManager.ts';
import type { Intent } from './Intent.ts';
import { SharedPreferences } from './SharedPreferences.ts';

/** Returns false if nothing in a browser answers it. */
function start(intent: Intent): boolean {
  const extra = (name: string): unknown => intent.getStringExtra(`android.intent.extra.${name}`) ?? undefined;
  const [title, text, to] = ['SUBJECT', 'TEXT', 'EMAIL'].map((name) => extra(name)?.toString());
  const [action, data] = [intent.getAction()?.replace('android.intent.action.', ''), intent.getDataString()];
  if (action === 'SENDTO' || (action === 'SEND' && to)) {
    const address = (data ?? 'mailto:')
      .replace(/^smsto:/, 'sms:')
      .replace(/^mailto:$/, () => `mailto:${to ?? ''}`);
    const body = text ?? intent.getStringExtra('sms_body')?.toString();
    return open(address.includes('?') ? address : address + queryOf({ subject: title, body }));
  }
  if (action !== 'SEND' && action !== 'SEND_MULTIPLE')
    return /^(VIEW|DIAL|CALL)$/.test(action ?? '') && !!data && open(data);
  const stream = extra('STREAM');
  const files = (stream instanceof ArrayList ? stream.toArray() : [stream]).flatMap((uri) =>
    uri instanceof Uri ? fileAt(uri.getPath()!) : [],
  );
  void share({ title, text, ...(files.length > 0 && { files }) });
  return true;
}

class PackageManager extends NativeObject {
  getPackageInfo(name: string): object {
    if (name !== __NSWEB_APP_ID__)
      throw new Error(`android.content.pm.PackageManager$NameNotFoundException: ${name}`);
    return {
      packageName: name,
      versionName: version.name,
      versionCode: Number(version.code),
      getLongVersionCode: () => Number(version.code),
    };
  }
}

export class Context extends NativeObject {
  static readonly MODE_PRIVATE = 0;
  static readonly INPUT_METHOD_SERVICE = 'input_method';

  getApplicationContext = (): this => this;
  getPackageName = (): string => __NSWEB_APP_ID__;
  getPackageManager = (): PackageManager => new PackageManager();
  getSharedPreferences = (name: string): SharedPreferences => new SharedPreferences(name);
  getFilesDir = (): File => folderAt('/documents');
  getCacheDir = (): File => folderAt('/temp');
  getExternalCacheDir = this.getCacheDir;
  getExternalFilesDir = (kind?: string | null): File => folderAt(`/documents/${kind ?? ''}`);

  getSystemService(name: unknown): object {
    return name === Context.INPUT_METHOD_SERVICE
      ? new InputMethodManager()
      : absentApi(`Context.getSystemService(${typeof name === 'string' ? name : '…'})`);
  }

  startActivity(intent: Intent): void {
    if (!start(intent))
      reportAbsent(
        `The Intent ${intent.getAction() ?? 'of a class'}`,
        'Only those that view, dial, send or share can be started in a browser.',
      );
  }
}

provide({ 'android.content.Context': Context, 'android.content.pm.PackageManager': PackageManager });
