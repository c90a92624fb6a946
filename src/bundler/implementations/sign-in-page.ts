/** The page to which a sign-in's popup returns. Its address never changes, since it is registered with the provider. */

/** `plugins/_shared/sign-in/popup.ts` listens on this channel. The script is a file, for a strict Content Security Policy. */
export const SIGN_IN_FILES = {
  'sign-in.html': `<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="referrer" content="no-referrer">
<title>Signing in</title>
<p>You can close this window.</p>
<script src="sign-in.js"></script>
`,
  'sign-in.js': `new BroadcastChannel('nsweb-sign-in').postMessage(location.href);
history.replaceState(null, '', location.pathname);
close();
`,
};
