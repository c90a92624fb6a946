/** The web member of the plugin's PKCE helpers. */
import { toBase64 } from '../../platform/image-source/picture.ts';

function base64Url(bytes: Uint8Array): string {
  return toBase64(bytes).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

export function getCodeVerifier(): string {
  return base64Url(crypto.getRandomValues(new Uint8Array(32)));
}

/** A browser hashes only asynchronously, so the popup's controller adds the challenge itself. */
export function sha256base64encoded(): undefined {}

export async function challengeOf(verifier: string): Promise<string> {
  if (!crypto.subtle)
    throw new Error('A browser signs in with PKCE only on a secure page. Serve the app over HTTPS.');
  return base64Url(new Uint8Array(await crypto.subtle.digest('SHA-256', new TextEncoder().encode(verifier))));
}
