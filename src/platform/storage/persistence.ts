/** Asks the browser not to evict what the app stores, and says when it makes no such promise. */
let hasAsked = false;

export function askToKeepData(): void {
  if (hasAsked) return;
  hasAsked = true;
  // Only a secure page has `storage`, and a sandboxed one may not ask.
  void Promise.resolve(navigator.storage?.persist?.())
    .catch(() => false)
    .then((isKept) => {
      if (!isKept)
        console.info(
          "[nsweb] The browser may delete this app's data when space is short, and Safari does after a week without a visit. Installing the app prevents that.",
        );
    });
}
