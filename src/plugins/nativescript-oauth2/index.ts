/** The web implementation of nativescript-oauth2: the app's own copy, with a popup in place of its web view and its browser tab. */
import { TnsOAuthClient as PluginClient } from 'nativescript-oauth2/oauth';
import { TnsOAuthLoginNativeViewController as Popup } from './tns-oauth-native-view-controller.ts';

export { configureTnsOAuth, TnsOauthProviderMap, tnsOauthProviderMap } from 'nativescript-oauth2/oauth';

export class TnsOAuthClient extends PluginClient {
  constructor(providerType: string, pkce?: boolean) {
    super(providerType, pkce);
    this.loginController = Popup.initWithClient(this);
  }
}
