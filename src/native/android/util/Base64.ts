/** android.util.Base64. */
import { type Bytes, decode, encode, fromBase64, toBase64 } from '../../_shared/bytes.ts';
import { statics } from '../../_shared/object.ts';
import { provide } from '../../_shared/registry.ts';

const FLAGS = { DEFAULT: 0, NO_PADDING: 1, NO_WRAP: 2, CRLF: 4, URL_SAFE: 8 };

function encodeToString(bytes: Bytes, flags = 0): string {
  let text = toBase64(bytes);
  if (flags & FLAGS.URL_SAFE) text = text.replaceAll('+', '-').replaceAll('/', '_');
  if (flags & FLAGS.NO_PADDING) text = text.replaceAll('=', '');
  return flags & FLAGS.NO_WRAP ? text : text.replace(/.{1,76}/g, flags & FLAGS.CRLF ? '$&\r\n' : '$&\n');
}

export const Base64 = statics({
  ...FLAGS,
  encodeToString,
  encode: (bytes: Bytes, flags = 0): Int8Array => new Int8Array(encode(encodeToString(bytes, flags))),
  decode(given: string | Bytes, flags = 0): Int8Array {
    const text =
      typeof given.length === 'number' && typeof given !== 'string' ? decode(given) : String(given);
    try {
      return new Int8Array(
        fromBase64(flags & FLAGS.URL_SAFE ? text.replaceAll('-', '+').replaceAll('_', '/') : text),
      );
    } catch {
      throw new Error('java.lang.IllegalArgumentException: bad base-64');
    }
  },
});

provide({ 'android.util.Base64': Base64 });
