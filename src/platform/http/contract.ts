/** Where a device's requests differ from a browser's, for `Http`, `fetch` and XMLHttpRequest alike. */

/** Core's FormData holds only strings, and is sent as a form's query rather than in parts. */
export function isPlainForm(body: unknown): body is FormData {
  return body instanceof FormData && [...body.values()].every((value) => typeof value === 'string');
}

export function formQuery(form: FormData): URLSearchParams {
  return new URLSearchParams([...form] as string[][]);
}

/** A device sends text as a form unless a header says otherwise. */
export function withFormType<Body>(body: Body): Body | Blob | URLSearchParams {
  if (isPlainForm(body)) return formQuery(body);
  return typeof body === 'string' ? new Blob([body], { type: 'application/x-www-form-urlencoded' }) : body;
}

/** A browser refuses the answer to a request with cookies unless the server expects them, so the app must say. */
export function sendsCookiesTo(url: string | URL): boolean {
  return !!__NSWEB_SETTINGS__.cookies?.some((origin) => `${url}/`.startsWith(`${new URL(origin).origin}/`));
}
