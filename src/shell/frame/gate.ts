/** Leaves the app's page for the device frame, on a desktop-sized window. A classic script, so it runs before the app. */
{
  /** A phone on its side is as wide as this, but not as tall. */
  const DESKTOP = '(min-width: 800px) and (min-height: 500px)';
  const isBare = new URLSearchParams(location.search).has('bare');
  if (self === top && !isBare && matchMedia(DESKTOP).matches) {
    const frame = new URL('./', (document.currentScript as HTMLScriptElement).src);
    frame.searchParams.set('app', location.pathname + location.search + location.hash);
    // Otherwise the app could start here too, before the frame has arrived.
    stop();
    location.replace(frame);
  }
}
