/** As much of the plugin's own files as its web implementation uses. They come from the app's install. */
declare module 'nativescript-oauth2/oauth' {
  export class TnsOAuthClient {
    constructor(providerType: string, pkce?: boolean);
    pkce: boolean;
    codeVerifier?: string;
    provider: { options: { redirectUri: string } };
    loginController: object;
    logout(): void;
  }
  export function configureTnsOAuth(providers: object[]): void;
  export const tnsOauthProviderMap: object;
  export class TnsOauthProviderMap {}
}

declare module 'nativescript-oauth2/tns-oauth-login-sub-controller' {
  export type Completion = (result?: unknown, error?: unknown) => void;
  export class TnsOAuthLoginSubController {
    constructor(client: object);
    preLoginSetup(frame: unknown, scheme: unknown, completion: Completion): string;
    preLogoutSetup(frame: unknown, scheme: unknown, completion: Completion): string | null;
    resumeWithUrl(url: string, completion: Completion): boolean;
    completeLoginWithTokenResponseError(result: unknown, error: unknown): void;
  }
}
