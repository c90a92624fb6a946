/** Hears of the links that open the app: `?link=` in its address at the start, and later a test's or the frame's. */

export function startingLink(): string | undefined {
  return new URLSearchParams(location.search).get('link') ?? undefined;
}

export function onLink(listener: (url: string) => void): void {
  addEventListener('nsweb:link', (event) => {
    event.preventDefault();
    listener((event as CustomEvent<string>).detail);
  });
}
