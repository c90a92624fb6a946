/** A button in a picker's face, which the face's stylesheet shapes. */
import { createElement } from '../../../engine/dom.ts';
import './choice.css';

export function createChoice(text: string, onPress: () => void, className = ''): HTMLButtonElement {
  const button = createElement('button', `ns-choice ${className}`);
  button.addEventListener('click', onPress);
  return Object.assign(button, { type: 'button', textContent: text });
}
