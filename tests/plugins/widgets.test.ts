import { expect, LOOKS, test } from './support.ts';

const COMMUNITY = '@nativescript-community';

test('a check box and a drop-down are real controls, bound both ways', async ({ app, page }) => {
  await page.evaluate(() => {
    show(
      `<StackLayout xmlns:c="nativescript-checkbox" xmlns:d="nativescript-drop-down">
      <c:CheckBox text="Agree" checked="{{ agreed }}" fillColor="red" />
      <d:DropDown hint="Size" items="{{ sizes }}" selectedIndex="{{ size }}" selectedIndexChanged="changed" />
    </StackLayout>`,
      '',
      { changed: ({ oldIndex, newIndex }) => log.push([oldIndex, newIndex]) },
    );
    const sizes = new (plugin('nativescript-drop-down').ValueList)([{ value: 's', display: '<Small>' }]);
    ns.Application.getRootView().bindingContext = globalThis.model = ns.fromObject({
      agreed: false,
      sizes,
      size: null,
    });
    sizes.push({ value: 'l', display: 'Large' });
  });
  await app.tap('Agree');
  await expect(page.getByRole('checkbox', { name: 'Agree' })).toBeChecked();
  await page.getByRole('combobox', { name: 'Size' }).selectOption('Large');
  expect(await page.evaluate(() => [model.agreed, model.sizes.getValue(model.size), log])).toEqual([
    true,
    'l',
    [[null, 1]],
  ]);
  await page.evaluate(() => model.set('size', 0));
  await expect(page.getByRole('combobox')).toHaveValue('<Small>');
});

for (const look of LOOKS) {
  test.describe(look, () => {
    test.use({ look });

    test('cards, floating buttons and the Material family draw as their properties say', async ({
      app,
      page,
      show,
      box,
    }) => {
      await page.evaluate(
        (scope) => plugin(`${scope}/ui-material-core`).themer.setPrimaryColor('#008000'),
        COMMUNITY,
      );
      const material = (name, tag, attributes) =>
        `<m:${tag} xmlns:m="${COMMUNITY}/ui-material-${name}" id="${name}" ${attributes} />`;
      await show(
        `<StackLayout xmlns:c="nativescript-cardview" xmlns:f="nativescript-floatingactionbutton">
        <c:CardView id="card" radius="12" elevation="6"><Label text="Card" /></c:CardView>
        <f:Fab id="fab" icon="~/picture.png" horizontalAlignment="left" />
        ${material('floatingactionbutton', 'FloatingActionButton', 'size="mini" horizontalAlignment="left"')}
        ${material('button', 'Button', 'text="Send"')}
        ${material('cardview', 'CardView', 'class="flat"')}
        ${material('ripple', 'Ripple', 'height="40" rippleColor="red"')}
        ${material('progress', 'Progress', 'value="50" progressColor="red"')}
        ${material('slider', 'Slider', 'stepSize="10"')}
        ${material('switch', 'Switch', 'checked="true"')}
        ${material('activityindicator', 'ActivityIndicator', 'busy="true"')}
        ${material('textfield', 'TextField', 'hint="Name" error="Required" counterMaxLength="9"')}
        ${material('textview', 'TextView', 'hint="Story" helper="Be brief"')}
      </StackLayout>`,
        '.flat { elevation: 0; }',
      );
      const view = (id) => app.view({ id });
      await expect(view('card')).toHaveCSS('border-radius', '12px');
      await expect(view('card')).not.toHaveCSS('box-shadow', 'none');
      await expect(view('cardview')).toHaveCSS('box-shadow', 'none');
      expect([(await box('fab')).slice(2), (await box('floatingactionbutton')).slice(2)]).toEqual([
        [56, 56],
        [40, 40],
      ]);
      await expect(view('button')).toHaveCSS('background-color', 'rgb(0, 128, 0)');
      await expect(view('slider')).toHaveAttribute('step', '10');
      await expect(page.getByRole('switch')).toBeChecked();
      await expect(view('activityindicator').getByRole('progressbar')).toBeVisible();
      const styleAfter = (id, name) =>
        view(id).evaluate((element, property) => getComputedStyle(element, '::after')[property], name);
      expect(await styleAfter('progress', 'backgroundColor')).toBe('rgb(255, 0, 0)');
      const finger = await app.press({ id: 'ripple' });
      await expect.poll(() => styleAfter('ripple', 'opacity')).toBe('0.3');
      await finger.release();
      await view('textfield').fill('Ann');
      for (const note of ['Required', '3/9', 'Be brief']) await expect(page.getByText(note)).toBeVisible();
      await expect(view('textfield')).toHaveAttribute('aria-invalid', 'true');
    });
  });
}

test('a bottom sheet gives its result, and closes by Back and by a drag', async ({
  app,
  page,
  show,
  box,
}) => {
  await show('<Label text="Under" />');
  const open = async () => {
    await page.evaluate((scope) => {
      plugin(`${scope}/ui-material-bottomsheet`).install();
      const view = ns.Builder.parse(
        '<StackLayout id="sheet" height="300"><Button text="Pick" tap="pick" /></StackLayout>',
        { pick: ({ object }) => object.closeBottomSheet('picked') },
      );
      ns.Application.getRootView().showBottomSheet({
        view,
        closeCallback: (result) => log.push(result ?? 'dismissed'),
      });
    }, COMMUNITY);
    await app.settle();
  };
  await open();
  expect(await box('sheet')).toEqual([0, 544, 390, 300]);
  await app.tap('Pick');
  await open();
  await app.pressBack();
  await open();
  await app.drag({ id: 'sheet' }, { y: 40 }, { at: { y: 80 } });
  expect((await box('sheet'))[1]).toBe(544);
  await app.drag({ id: 'sheet' }, { y: 200 }, { at: { y: 80 } });
  expect(await page.evaluate(() => log)).toEqual(['picked', 'dismissed', 'dismissed']);
});

test("plugins' dialogs, popovers, menus and waits show above the app and answer", async ({
  app,
  page,
  show,
  box,
}) => {
  await show('<StackLayout><Label id="anchor" text="Anchor" height="40" /></StackLayout>');
  const ask = async (action, answer) => {
    await page.evaluate(`void (${action})().then((result) => log.push(result))`);
    await app.settle();
    await page.getByRole('button', { name: answer }).tap();
    await app.settle();
  };
  await ask(
    () =>
      new (plugin('nativescript-modal-datetimepicker').ModalDatetimepicker)().pickDate({
        startingDate: new Date(2020, 1, 3),
      }),
    'OK',
  );
  await ask(
    () =>
      plugin('@nativescript-community/ui-material-dialogs').confirm({
        view: new ns.Switch(),
        okButtonText: 'Yes',
      }),
    'Yes',
  );
  await ask(() => plugin('nativescript-menu').Menu.popup({ actions: ['Cut', 'Copy'] }), 'Copy');
  expect(await page.evaluate(() => log)).toEqual([
    { day: 3, month: 2, year: 2020 },
    true,
    { id: 1, title: 'Copy' },
  ]);

  await page.evaluate(
    () =>
      void plugin('@nativescript-community/ui-popover').showPopover(
        ns.Builder.parse('<Label id="tip" width="90" height="30" />'),
        { anchor: byId('anchor') },
      ),
  );
  await app.settle();
  expect(await box('tip')).toEqual([150, 40, 90, 30]);
  await page.keyboard.press('Escape');
  await expect(app.view({ id: 'tip' })).toHaveCount(0);

  await page.evaluate(() =>
    (globalThis.wait = new (plugin('nativescript-loading-indicator').LoadingIndicator)()).show({
      message: 'Saving',
    }),
  );
  await expect(page.getByRole('status')).toHaveText('Saving');
  await page.evaluate(() => wait.hide());
  await expect(page.getByText('Saving')).toHaveCount(0);
});

test('a carousel follows the finger and the keyboard', async ({ app, page, box }) => {
  await page.evaluate(() =>
    show(
      `<c:Carousel xmlns:c="nativescript-carousel" id="carousel" pageChanged="changed">
      ${['a', 'b', 'c'].map((id) => `<c:CarouselItem id="${id}"><Label text="${id}" /></c:CarouselItem>`).join('')}
    </c:Carousel>`,
      '',
      { changed: ({ index }) => log.push(index) },
    ),
  );
  await app.settle();
  const finger = await app.drag({ x: 300, y: 300 }, { x: -250 }, { release: false });
  await expect.poll(() => page.evaluate(() => byId('b').getLocationInWindow().x)).toBe(140);
  await finger.release();
  await app.settle();
  await app.view({ id: 'carousel' }).press('ArrowRight');
  await app.settle();
  await app.swipe({ x: 300, y: 300 }, 'left');
  expect([await page.evaluate(() => log), await box('c')]).toEqual([
    [1, 2],
    [0, 0, 390, 844],
  ]);
});

test('a pager makes only the pages near the shown one, and can go round', async ({ app, page, show }) => {
  await show(
    `<p:Pager xmlns:p="${COMMUNITY}/ui-pager" id="pager" circularMode="true" peaking="20"><p:Pager.itemTemplate><Label text="{{ $value }}" /></p:Pager.itemTemplate></p:Pager>`,
  );
  await page.evaluate(
    () => (byId('pager').items = Array.from({ length: 1000 }, (_, index) => `Page ${index}`)),
  );
  await app.settle();
  await app.swipe({ x: 100, y: 300 }, 'right');
  expect(await app.property(app.view({ id: 'pager' }), 'selectedIndex')).toBe(999);
  expect(await app.view('Page 999').boundingBox()).toMatchObject({ x: 20, width: 350 });
  expect(await page.getByText(/^Page/).count()).toBe(5);
});

test('the image plugins show their picture, or their stub after a failure', async ({ app, page, box }) => {
  await page.evaluate(
    (scope) =>
      show(
        `<StackLayout xmlns:i="${scope}/ui-image" xmlns:c="nativescript-image-cache-it" xmlns:n="nativescript-image-cache" xmlns:g="nativescript-gif" xmlns:s="${scope}/ui-svg" xmlns:o="@sergeymell/nativescript-svg" xmlns:z="nativescript-image-zoom">
      <i:Img id="img" src="~/picture.png" aspectRatio="3" stretch="centerCrop" finalImageSet="loaded" />
      <c:ImageCacheIt id="broken" src="data:image/png;base64,AAAA" errorHolder="~/picture.png" height="20" error="failed" />
      <n:NSImage id="cached" src="~/picture.png" width="80" /><g:Gif id="gif" src="~/picture.png" width="80" />
      <s:SVGView id="svg" width="80" src="&lt;svg width='10' height='5'/>" /><o:SVGImage id="old" width="80" src="&lt;svg width='10' height='5'/>" />
      <z:ImageZoom id="zoom" src="~/picture.png" maxZoom="2" />
    </StackLayout>`,
        '',
        { loaded: ({ imageInfo }) => log.push(imageInfo.getWidth()), failed: () => log.push('failed') },
      ),
    COMMUNITY,
  );
  await app.settle();
  expect(await page.evaluate(() => log)).toEqual([40, 'failed']);
  expect((await box('img')).slice(2)).toEqual([390, 130]);
  for (const id of ['cached', 'gif', 'svg', 'old']) expect((await box(id)).slice(2), id).toEqual([80, 40]);
  await expect(app.view({ id: 'broken' })).toHaveCSS('background-image', /^url/);
  await app.pinch({ id: 'zoom' }, 3);
  expect((await app.view({ id: 'zoom' }).locator('img').boundingBox()).width).toBe(780);
});

test("a label's html is only ever text", async ({ app, page, show }) => {
  await show(`<l:Label xmlns:l="${COMMUNITY}/ui-label" id="label" />`);
  await page.evaluate(() => (byId('label').html = 'A <b>bold</b> <img src="" onerror="log.push(1)">word'));
  await expect(app.view({ id: 'label' })).toHaveText('A bold word');
  await expect(page.getByText('bold', { exact: true })).toHaveCSS('font-weight', '700');
  expect(await page.evaluate(() => log)).toEqual([]);
});

test("v-shadow raises a view, and systemui's calls succeed", async ({ app, page, show }) => {
  await show('<Page><Label id="raised" /></Page>');
  await page.evaluate(() => {
    plugin('nativescript-vue-shadow').install({
      directive: (_name, hook) => hook({ nativeView: byId('raised') }, { value: 4 }),
    });
    plugin('nativescript-systemui').installMixins();
    return byId('raised').page.hideStatusBar();
  });
  await expect(app.view({ id: 'raised' })).not.toHaveCSS('box-shadow', 'none');
});
