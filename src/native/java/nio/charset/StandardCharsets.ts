/** java.nio.charset.StandardCharsets. Here a charset is its name. */
import { statics } from '../../../_shared/object.ts';
import { provide } from '../../../_shared/registry.ts';

provide({
  'java.nio.charset.StandardCharsets': statics({
    UTF_8: 'UTF-8',
    UTF_16: 'UTF-16',
    UTF_16BE: 'UTF-16BE',
    UTF_16LE: 'UTF-16LE',
    US_ASCII: 'US-ASCII',
    ISO_8859_1: 'ISO-8859-1',
  }),
});
