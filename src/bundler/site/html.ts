/** The site's one page: what it says of the app, and the splash that it paints before any script has run. */
import { androidColor } from '../../project/identity/android-values.ts';
import { fixedAppearance } from '../../project/identity/appearance.ts';
import { findIcon } from '../../project/identity/icons.ts';
import { displayName } from '../../project/identity/name.ts';
import { plistValue } from '../../project/identity/native-resources.ts';
import { findSplash, type Splash } from '../../project/identity/splash.ts';
import { type Project, relativeToProject } from '../../project/project.ts';
import { escapeHtml } from './escape-html.ts';
import { widthOf } from './width.ts';

const TAB_ICON_PX = 48;
const PREVIEW_ICON_PX = 512;
const VIEWPORT =
  'width=device-width, initial-scale=1, viewport-fit=cover, interactive-widget=resizes-content';
/** What the official templates leave in package.json. */
const STOCK_DESCRIPTION = /^NativeScript Application$|^<fill-your|\btemplate\b/i;

/** Those without a value are left out. */
function attributes(values: Record<string, string | number | undefined>): string {
  return Object.entries(values)
    .map(([name, value]) => (value === undefined ? '' : ` ${name}="${escapeHtml(String(value))}"`))
    .join('');
}

function urlOf(project: Project, file: string): string {
  return encodeURI(`./${relativeToProject(project, file)}`);
}

export function descriptionOf({ settings, packageJson }: Project): string | undefined {
  const { description } = packageJson as { description?: unknown };
  const isOwn = typeof description === 'string' && description.trim() && !STOCK_DESCRIPTION.test(description);
  return settings.description ?? (isOwn ? description : undefined);
}

export function themeColorOf(project: Project): string | undefined {
  return (
    project.settings.themeColor ?? findSplash(project)?.color ?? androidColor(project, '@color/ns_primary')
  );
}

function languageOf(project: Project): string {
  const region = plistValue(project, 'CFBundleDevelopmentRegion') ?? '';
  return project.settings.lang ?? (/^[a-z]{2}([-_]\w+)?$/.test(region) ? region.replace('_', '-') : 'en');
}

/** SVG, because its attributes can paint and place where a Content Security Policy forbids inline styles. */
function splashMarkup(project: Project, { color, pictures }: Splash): string {
  const whole = { width: '100%', height: '100%' };
  const images = pictures.map(({ file, size }) => {
    const place = size
      ? { ...size, x: '50%', y: '50%', transform: `translate(${-size.width / 2} ${-size.height / 2})` }
      : { ...whole, preserveAspectRatio: 'xMidYMid slice' };
    return `<image${attributes({ href: urlOf(project, file), ...place })} />`;
  });
  const ground = color ? `<rect${attributes({ ...whole, fill: color })} />` : '';
  return `<svg class="ns-splash" aria-hidden="true"${attributes(whole)}>${ground}${images.join('')}</svg>`;
}

export function pageHtml(project: Project, script: string): string {
  const name = displayName(project);
  const description = descriptionOf(project);
  const [icon, preview] = [TAB_ICON_PX, PREVIEW_ICON_PX].map((size) => findIcon(project, size));
  const { siteUrl } = project.settings;
  const splash = findSplash(project);
  const facts = Object.entries({
    description,
    'theme-color': themeColorOf(project),
    'og:type': 'website',
    'og:title': name,
    'og:description': description,
    'og:url': siteUrl,
    // Those who read it need its whole address.
    'og:image': siteUrl && preview && urlOf(project, preview.file),
  }).flatMap(([key, content]) =>
    content ? `<meta${attributes({ [key.startsWith('og:') ? 'property' : 'name']: key, content })} />` : [],
  );
  const root = {
    lang: languageOf(project),
    'data-look': project.look,
    'data-appearance': fixedAppearance(project),
    'data-width': widthOf(project),
  };
  // Without an icon, a browser asks for /favicon.ico.
  return `<!doctype html>
<html${attributes(root)}>
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="${VIEWPORT}" />
    <title>${escapeHtml(name)}</title>
    ${facts.join('\n    ')}
    <link rel="icon"${attributes({ href: icon ? urlOf(project, icon.file) : 'data:,' })} />
    <script type="module" src="${script}"></script>
  </head>
  <body>
    <noscript><p>${escapeHtml(name)} needs JavaScript. Turn it on, and reload the page.</p></noscript>
    ${splash ? splashMarkup(project, splash) : ''}
  </body>
</html>
`;
}

/** Once the bundler has given the preview its name in the site. */
export function withWholePreviewUrl(html: string, siteUrl: string): string {
  const folder = siteUrl.replace(/(\/|\/index\.html)?$/, '/');
  return html.replace(/(?<=property="og:image" content=")[^"]*/, (path) =>
    escapeHtml(new URL(path, folder).href),
  );
}
