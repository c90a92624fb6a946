/** android.util.Log, on the console. */
import { statics } from '../../_shared/object.ts';
import { provide } from '../../_shared/registry.ts';

const at =
  (level: 'debug' | 'info' | 'warn' | 'error') =>
  (tag: string, message: string): void =>
    console[level](`${tag}: ${message}`);

provide({
  'android.util.Log': statics({
    v: at('debug'),
    d: at('info'),
    i: at('info'),
    w: at('warn'),
    e: at('error'),
  }),
});
