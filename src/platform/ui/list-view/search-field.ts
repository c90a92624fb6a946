/** The search field above a ListView's rows. */
import { createElement } from '../../../engine/dom.ts';

export const SEARCH_FIELD_DIP = 56;

export function createSearchField(onChange: (text: string) => void): HTMLElement {
  const field = createElement('input', 'ns-list-search');
  field.type = 'search';
  field.placeholder = field.ariaLabel = 'Search';
  field.addEventListener('input', () => onChange(field.value));
  return field;
}
