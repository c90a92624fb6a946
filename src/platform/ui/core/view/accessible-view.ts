/** The part of View that carries its accessibility properties to its element, as ARIA. */
import * as properties from '@nativescript/core/accessibility/accessibility-properties';
import { createElement, setAttribute } from '../../../../engine/dom.ts';
import { StyledView } from './styled-view.ts';

/** The roles that core has and ARIA does not are left out. */
const ROLES: Record<string, string> = {
  adjustable: 'slider',
  button: 'button',
  checkbox: 'checkbox',
  header: 'heading',
  image: 'img',
  imageButton: 'button',
  keyboardKey: 'button',
  link: 'link',
  progressBar: 'progressbar',
  radioButton: 'radio',
  search: 'search',
  spinButton: 'spinbutton',
  switch: 'switch',
};
const OPERABLE = ['slider', 'button', 'checkbox', 'link', 'radio', 'spinbutton', 'switch'];
const CHECKABLE = ['checkbox', 'radio', 'switch'];
const RANGED = ['slider', 'progressbar', 'spinbutton'];
const NATIVE_CONTROLS = 'button, input, textarea, iframe';
/** A screen reader speaks a live region's changes, so the region must be there before its text. */
const ANNOUNCE_AFTER_MS = 100;
const ANNOUNCEMENT_LIFE_MS = 5000;

export abstract class AccessibleView extends StyledView {
  [nativeSetter: symbol]: NativeSetter;
  /** The role that the widget gave its element, if any. */
  private ownRole?: string | null;

  override accessibilityAnnouncement(message = this.accessibilityLabel): void {
    const region = (document.querySelector('dialog[open]') ?? document.body).appendChild(
      createElement('div', 'ns-announcement'),
    );
    region.role = 'status';
    setTimeout(() => (region.textContent = message), ANNOUNCE_AFTER_MS);
    setTimeout(() => region.remove(), ANNOUNCEMENT_LIFE_MS);
  }

  override sendAccessibilityEvent({ message }: { message?: string }): void {
    if (message) this.accessibilityAnnouncement(message);
    else this.focus();
  }

  private describe(): void {
    const element = this.nativeViewProtected;
    const { accessibilityLabel: label, accessibilityState: state, accessibilityValue: value } = this;
    if (this.ownRole === undefined) this.ownRole = element.role;
    const isControl = element.matches(NATIVE_CONTROLS);
    const wanted = ROLES[this.accessibilityRole];
    // A name needs a role to belong to.
    const fallback =
      this.ownRole ?? (label && !isControl ? (this.cssType === 'image' ? 'img' : 'group') : null);
    const role = wanted && !(isControl && ['button', 'slider'].includes(wanted)) ? wanted : (fallback ?? '');

    setAttribute(element, 'role', role);
    setAttribute(element, 'aria-label', label);
    setAttribute(element, 'aria-level', role === 'heading' ? 2 : undefined);
    if (RANGED.includes(role)) {
      setAttribute(element, 'aria-valuetext', value);
      if (!this.ownRole)
        setAttribute(
          element,
          'aria-valuenow',
          Number.isFinite(parseFloat(value)) ? parseFloat(value) : undefined,
        );
    }
    setAttribute(
      element,
      'aria-description',
      [RANGED.includes(role) ? '' : value, this.accessibilityHint].filter(Boolean).join('. '),
    );
    if (role !== this.ownRole)
      setAttribute(element, 'aria-checked', CHECKABLE.includes(role) ? state === 'checked' : undefined);
    setAttribute(element, 'aria-current', state === 'selected' ? true : undefined);
    if (!isControl && this.isEnabled)
      setAttribute(element, 'aria-disabled', state === 'disabled' ? true : undefined);
    if (!isControl && !this.ownRole)
      setAttribute(element, 'tabindex', OPERABLE.includes(role) && this.accessible !== false ? 0 : undefined);
  }

  [properties.accessibilityHiddenProperty.setNative](isHidden: boolean): void {
    setAttribute(this.nativeViewProtected, 'aria-hidden', isHidden ? true : undefined);
  }

  [properties.accessibilityLiveRegionProperty.setNative](politeness: string | null): void {
    setAttribute(this.nativeViewProtected, 'aria-live', politeness === 'none' ? undefined : politeness);
  }

  [properties.accessibilityLanguageProperty.setNative](language: string | undefined): void {
    setAttribute(this.nativeViewProtected, 'lang', language);
  }

  [properties.accessibilityIdentifierProperty.setNative](id: string | undefined): void {
    setAttribute(this.nativeViewProtected, 'data-testid', this.testID ?? id);
  }

  [properties.accessibilityEnabledProperty.setNative](): void {
    this.describe();
  }

  [properties.accessibilityRoleProperty.setNative](): void {
    this.describe();
  }

  [properties.accessibilityStateProperty.setNative](): void {
    this.describe();
  }

  [properties.accessibilityLabelProperty.setNative](): void {
    this.describe();
  }

  [properties.accessibilityValueProperty.setNative](): void {
    this.describe();
  }

  [properties.accessibilityHintProperty.setNative](): void {
    this.describe();
  }
}
