// An app of any number of pages, each with markup, a script and a stylesheet that are unlike the others'.
import { createHash } from 'node:crypto';

export function manyPages(count) {
  const files = {};
  for (let n = 0; n < count; n++) {
    const words = (salt) => createHash('sha512').update(`${salt}${n}`).digest('base64').replace(/\W/g, ' ');
    const labels = [1, 2, 3, 4].map((line) => `<Label text="${words(line)}" class="line${n}" />`);
    files[`app/pages/p${n}.xml`] =
      `<Page loaded="onLoaded"><StackLayout><Label text="Page ${n}" />${labels.join('')}</StackLayout></Page>`;
    files[`app/pages/p${n}.js`] =
      `exports.onLoaded = ({ object }) => (object.bindingContext = { a: '${words('a')}', b: '${words('b')}' });`;
    files[`app/pages/p${n}.css`] = `.line${n} { margin: ${n % 9} }`;
  }
  return files;
}
