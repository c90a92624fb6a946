/** java.lang.System's clocks. */
import { statics } from '../../_shared/object.ts';
import { provide } from '../../_shared/registry.ts';

provide({
  'java.lang.System': statics({
    currentTimeMillis: (): number => Date.now(),
    nanoTime: (): number => Math.round(performance.now() * 1e6),
  }),
});
