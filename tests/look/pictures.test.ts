// Every widget against a picture of our own. Open a changed picture before you store it.
import { LOOKS, test } from '../support/lab.ts';
import { expectPicture } from '../support/pictures.ts';
import { labWith, shootWidgets } from './screens.ts';

test.use({ deviceScaleFactor: 2, locale: 'en-US' });

for (const look of LOOKS) {
  for (const colorScheme of ['light', 'dark']) {
    test.describe(`${look}, ${colorScheme}`, () => {
      test.use({ look, colorScheme, systemBars: true });

      test('the widgets are drawn as they were stored', async ({ app, page }) => {
        expectPicture(`${look}-${colorScheme}`, await shootWidgets(app, page));
      });
    });
  }
}

test.describe('the classic drawing', () => {
  test.use(labWith({ 'nsweb.config.js': "export default { drawing: 'classic' };" }));

  test('is kept', async ({ app, page }) => {
    expectPicture('classic', await shootWidgets(app, page));
  });
});
