/** Has the page ask for the look's font at once. The browser would otherwise learn of it only when the script has run. */
import type { Plugin, Rolldown } from 'vite';

const FONT = /\/(roboto|inter)-latin-wght-normal-[\w-]+\.woff2$/;
const STYLESHEET = /<link rel="stylesheet"[^>]*href="([^"]*)assets\//;

export function fontPreloadPlugin(): Plugin {
  return {
    name: 'nsweb:font-preload',
    apply: 'build',
    generateBundle: {
      order: 'post',
      handler(_options, bundle) {
        const page = bundle['index.html'] as Rolldown.OutputAsset | undefined;
        const font = Object.keys(bundle).find((name) => FONT.test(name));
        if (!page || !font) return;
        // After the script, which matters more on a slow line.
        const link = (base: string): string =>
          `<link rel="preload" as="font" type="font/woff2" crossorigin fetchpriority="low" href="${base}${font}">`;
        page.source = String(page.source).replace(
          STYLESHEET,
          (tag, base: string) => `${link(base)}\n    ${tag}`,
        );
      },
    },
  };
}
