import { expect, PICTURE, test, withChosenPicture } from './support.ts';

test('the cropper gives the part that was chosen, no larger than was asked, or is cancelled', async ({
  app,
  page,
}) => {
  const crop = async (options, answer) => {
    const result = app.page.evaluate(async (given) => {
      const cropper = new (plugin('nativescript-imagecropper').ImageCropper)();
      const { response, image } = await cropper.show(await ns.ImageSource.fromFile('~/picture.png'), given);
      return [response, image?.width, image?.height];
    }, options);
    await expect(page.locator('.cropper-crop-box')).toBeVisible();
    await app.tap(answer);
    return result;
  };
  expect(await crop({ lockSquare: true }, 'Done')).toEqual(['Success', 20, 20]);
  expect(await crop({ width: 5, height: 10 }, 'Done')).toEqual(['Success', 5, 10]);
  expect((await crop({}, 'Cancel'))[0]).toBe('Cancelled');
});

test('a drawing pad keeps a stroke from its scroller, and gives it as an image and as SVG', async ({
  app,
  page,
  show,
}) => {
  await show(`<ScrollView id="scroller"><StackLayout height="2000">
    <d:DrawingPad xmlns:d="nativescript-drawingpad" id="pad" height="400" penColor="red" penWidth="8" /></StackLayout></ScrollView>`);
  expect(await page.evaluate(() => byId('pad').getDrawing().catch(String))).toBe('DrawingPad is empty.');
  await app.drag({ x: 100, y: 300 }, { y: -200 });
  const drawn = await page.evaluate(async () => {
    const picture = await byId('pad').getDrawing();
    const at = (x, y) => [
      ...picture.drawable.getContext('2d').getImageData(x * picture.density, y * picture.density, 1, 1).data,
    ];
    const size = new ns.ImageSource(picture).toBase64String('png').length;
    return [
      at(100, 200),
      at(300, 200),
      size > 100,
      /<path/.test(await byId('pad').getDrawingSvg()),
      byId('scroller').verticalOffset,
    ];
  });
  expect(drawn).toEqual([[255, 0, 0, 255], [255, 255, 255, 255], true, true, 0]);
});

test("the media file picker's listener reads the chosen files", async ({ app, page }) => {
  const { chooser, result } = await withChosenPicture({ app, page }, () => {
    const picker = new (plugin('nativescript-mediafilepicker').Mediafilepicker)();
    picker.openFilePicker({ android: { extensions: ['png', 'pdf'], maxNumberFiles: 1 } });
    return new Promise((resolve) =>
      picker.on('getFiles', ({ object }) =>
        resolve(object.get('results').map(({ type, file }) => [type, ns.File.fromPath(file).size])),
      ),
    );
  });
  expect([chooser.isMultiple(), result]).toEqual([false, [['normalFile', PICTURE.buffer.length]]]);
});

test('the filterable list picker runs as it is', async ({ app, page }) => {
  await page.evaluate(() => {
    show(
      '<GridLayout><f:FilterableListpicker xmlns:f="nativescript-filterable-listpicker" id="list" hintText="Town" itemTapped="chosen" /></GridLayout>',
      '',
      {
        chosen: ({ selectedItem }) => log.push(selectedItem),
      },
    );
    byId('list').source = ['Oslo', 'Lima'];
    byId('list').show();
  });
  await page.getByPlaceholder('Town').fill('li');
  await expect(page.getByText('Oslo')).toBeHidden();
  await app.tap('Lima');
  expect([await page.evaluate(() => log), app.errors, app.warnings]).toEqual([['Lima'], [], []]);
});
