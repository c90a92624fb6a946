import { expect, LOOKS, test } from '../support/lab.ts';

for (const look of LOOKS) {
  test.describe(`the ${look} look`, () => {
    test.use({ look });

    test('chooses platform blocks and attributes, and web ones win', async ({ app, show }) => {
      await show(`<StackLayout>
        <android><Label text="android" /></android><ios><Label text="ios" /></ios>
        <Label android:text="android attribute" text="plain" ios:text="ios attribute" />
        <android><Label text="lost" /></android><web><Label text="web" /></web><ios><Label text="lost" /></ios>
        <Label web:text="web attribute" android:text="lost" ios:text="lost" />
      </StackLayout>`);
      await expect(app.view({ type: 'Label' })).toHaveText([
        look,
        `${look} attribute`,
        'web',
        'web attribute',
      ]);
    });
  });
}
