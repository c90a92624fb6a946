/** java.util.UUID. */
import { NativeObject } from '../../_shared/object.ts';
import { provide } from '../../_shared/registry.ts';
import { randomUuid, UUID_PATTERN } from '../../_shared/uuid.ts';

export class UUID extends NativeObject {
  #text = randomUuid();

  static randomUUID = (): UUID => new UUID();

  static fromString(text: string): UUID {
    if (!UUID_PATTERN.test(text))
      throw new Error(`java.lang.IllegalArgumentException: Invalid UUID string: ${text}`);
    const uuid = new UUID();
    uuid.#text = text.toLowerCase();
    return uuid;
  }

  override equals = (other: unknown): boolean => other instanceof UUID && other.#text === this.#text;
  override toString = (): string => this.#text;
}

provide({ 'java.util.UUID': UUID });
