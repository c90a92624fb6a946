/** Shows the provider's pages in a popup, and hands its answer to the plugin's own controller. */
import type { TnsOAuthClient } from 'nativescript-oauth2/oauth';
import {
  type Completion,
  TnsOAuthLoginSubController,
} from 'nativescript-oauth2/tns-oauth-login-sub-controller';
import { randomId } from '../_shared/random-id.ts';
import { fieldsIn, returnAddress, visit } from '../_shared/sign-in/popup.ts';
import { challengeOf } from './pkce-util.ts';

export class TnsOAuthLoginNativeViewController {
  static initWithClient(client: TnsOAuthClient): TnsOAuthLoginNativeViewController {
    return new TnsOAuthLoginNativeViewController(client);
  }

  private constructor(private readonly client: TnsOAuthClient) {}

  loginWithParametersFrameCompletion(
    _parameters: unknown,
    frame: unknown,
    scheme: unknown,
    completion: Completion,
  ): void {
    const steps = this.begin();
    const url = new URL(steps.preLoginSetup(frame, scheme, completion));
    const finish: Completion = (result, error) => steps.completeLoginWithTokenResponseError(result, error);
    visit(this.secured(url)).then(
      (returned) => {
        if (!returned) return finish(null, 'The login operation was canceled.');
        const { error, error_description: reason = error } = fieldsIn(returned);
        return error ? finish(null, reason) : steps.resumeWithUrl(returned, finish);
      },
      (error: Error) => finish(null, error),
    );
  }

  logoutWithParametersFrameCompletion(
    _parameters: unknown,
    frame: unknown,
    scheme: unknown,
    completion: Completion,
  ): void {
    const url = this.begin().preLogoutSetup(frame, scheme, completion);
    // Not every provider returns from its page, so a closed popup counts too.
    Promise.resolve(url && visit(url)).then(() => {
      this.client.logout();
      completion(undefined);
    }, completion);
  }

  /** A browser cannot return to an app's own scheme. */
  private begin(): TnsOAuthLoginSubController {
    this.client.provider.options.redirectUri = returnAddress();
    return new TnsOAuthLoginSubController(this.client);
  }

  /** The plugin's `state` is a constant, which on the web would let another site's answer through. */
  private async secured(url: URL): Promise<string> {
    const { pkce, codeVerifier } = this.client;
    url.searchParams.set('state', randomId());
    if (pkce && codeVerifier) {
      url.searchParams.set('code_challenge', await challengeOf(codeVerifier));
      url.searchParams.set('code_challenge_method', 'S256');
    }
    return url.href;
  }
}
