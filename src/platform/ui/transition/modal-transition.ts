/** ModalTransition: `showModal` accepts it, says that it has no web implementation, and plays the look's own. */
export { FadeTransition as ModalTransition } from './fade-transition.ts';
