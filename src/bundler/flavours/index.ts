/** Every flavour, by the name that a project gives. */
import type { FlavourName } from '../../project/flavour.ts';
import { ANGULAR } from './angular/index.ts';
import type { Flavour } from './flavour.ts';
import { REACT } from './react/index.ts';
import { SOLID } from './solid/index.ts';
import { SVELTE } from './svelte/index.ts';
import { VUE_2 } from './vue2/index.ts';
import { VUE_3 } from './vue3/index.ts';

export const FLAVOURS: Record<FlavourName, Flavour> = {
  core: { registered: ['**/*.{xml,js,ts,css,scss,sass}'] },
  vue2: VUE_2,
  vue3: VUE_3,
  angular: ANGULAR,
  svelte: SVELTE,
  react: REACT,
  solid: SOLID,
};
