/** On a device this hears the link by which a sign-in returns. A popup needs none. */
export const TnsOAuthClientAppDelegate = { setConfig(): void {}, doRegisterDelegates(): void {} };
