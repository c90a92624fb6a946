// Which view gets a touch, and what typing does, as on a device.
import { expect, LOOKS, test } from '../support/lab.ts';

const listen = (page, id, ...events) =>
  page.evaluate(
    ([each, names]) => names.forEach((name) => byId(each).on(name, () => log.push(`${each} ${name}`))),
    [id, events],
  );
const logOf = (page) => page.evaluate(() => log.splice(0));

for (const look of LOOKS) {
  test.describe(look, () => {
    test.use({ look });
    const isAndroid = look === 'android';

    test(`views with no handler ${isAndroid ? 'let touches through' : 'block touches'}`, async ({
      app,
      page,
      show,
    }) => {
      await show(`<GridLayout>
        <ScrollView id="scroller"><StackLayout id="behind" height="3000" /></ScrollView>
        <AbsoluteLayout>
          <Label text="plain" top="20" /><Button id="button" text="add" top="100" />
          <StackLayout id="card" top="200"><Label text="in the card" /></StackLayout>
        </AbsoluteLayout>
      </GridLayout>`);
      for (const id of ['behind', 'button', 'card']) await listen(page, id, 'tap');
      for (const target of [{ x: 300, y: 500 }, 'plain', 'add', 'in the card']) await app.tap(target);
      expect(await logOf(page)).toEqual([
        ...(isAndroid ? ['behind tap', 'behind tap'] : []),
        'button tap',
        'card tap',
      ]);
      await app.drag({ x: 300, y: 600 }, { y: -200 });
      expect(await page.evaluate(() => byId('scroller').verticalOffset > 0)).toBe(isAndroid);
    });

    test("Return with `next`, a button's lines and a field's transform follow the look", async ({
      app,
      page,
      show,
      box,
    }) => {
      await show(`<StackLayout>
        <TextField id="first" returnKeyType="next" textTransform="uppercase" /><Button id="one" text="Line" />
        <TextField editable="false" /><TextField id="second" />
        <Button id="two" text="Line one&#10;Line two" /><Button id="narrow" width="120" text="Save and carry on to checkout" />
      </StackLayout>`);
      await listen(page, 'first', 'returnPress');
      await app.view({ id: 'first' }).press('Enter');
      expect(await logOf(page)).toEqual(['first returnPress']);
      expect(await page.evaluate(() => __nsweb.viewOf(document.activeElement)?.id)).toBe(
        isAndroid ? 'second' : undefined,
      );
      await expect(app.view({ id: 'first' })).toHaveCSS('text-transform', isAndroid ? 'none' : 'uppercase');
      for (const id of ['two', 'narrow']) expect((await box(id))[3] > (await box('one'))[3]).toBe(isAndroid);
      expect(await page.evaluate(() => ns.Device.language)).toBe(isAndroid ? 'en' : 'en-US');
    });
  });
}

test('a label over a picture can still be pointed at, in a card that takes the tap', async ({
  app,
  page,
  show,
}) => {
  await show('<GridLayout id="card"><Image /><Label text="caption" /></GridLayout>');
  await listen(page, 'card', 'tap');
  await app.view('caption').click();
  expect(await logOf(page)).toEqual(['card tap']);
});

test('a tap on a label or a button leaves the field focused', async ({ app, page, show }) => {
  await show(
    '<StackLayout><TextField id="field" /><Label id="hint" text="Lisbon" /><Button id="send" text="send" /></StackLayout>',
  );
  await listen(page, 'field', 'blur');
  for (const id of ['hint', 'send']) await listen(page, id, 'tap');
  for (const id of ['field', 'hint', 'send']) await app.tap({ id });
  expect(await logOf(page)).toEqual(['hint tap', 'send tap']);
  await expect(app.view({ id: 'field' })).toBeFocused();
});

test('a touch that closes a modal gives the field beneath neither focus nor tap', async ({
  app,
  page,
  show,
}) => {
  await show('<GridLayout id="root" rows="100"><TextField id="field" /></GridLayout>');
  await listen(page, 'field', 'focus', 'tap');
  await page.evaluate(() => {
    const cover = ns.Builder.parse('<GridLayout rows="100"><Label text="shut" /></GridLayout>');
    cover.getChildAt(0).on('touch', ({ action }) => action === 'up' && cover.closeModal());
    byId('root').showModal(cover, { fullscreen: true });
  });
  await app.settle();
  await app.tap('shut');
  expect(await logOf(page)).toEqual([]);
  await app.tap({ id: 'field' });
  expect(await logOf(page)).toEqual(['field focus', 'field tap']);
});

test('fields filter and format what is typed, and take none while untouchable', async ({
  app,
  page,
  show,
}) => {
  const typing = {
    integer: ['1a2.b', '12'],
    number: ['-1.2.3x-', '-1.23'],
    phone: ['+1 (2)x', '+1 (2)'],
    datetime: ['1/2 3:4z', '1/2 3:4'],
    formatted: ['12345678', '1234 5678'],
    off: ['x', ''],
  };
  await show(
    `<StackLayout>${Object.keys(typing)
      .map((id) => `<TextField id="${id}" />`)
      .join('')}</StackLayout>`,
  );
  await page.evaluate(() => {
    for (const id of ['integer', 'number', 'phone', 'datetime']) byId(id).keyboardType = id;
    byId('formatted').valueFormatter = (text) => text.replace(/ /g, '').replace(/(.{4})(?=.)/g, '$1 ');
    byId('off').isUserInteractionEnabled = false;
    byId('phone').autofillType = 'postalCode';
  });
  for (const [id, [typed, kept]] of Object.entries(typing)) {
    await app.view({ id }).pressSequentially(typed);
    await expect(app.view({ id })).toHaveValue(kept);
    expect(await app.property(app.view({ id }), 'text')).toBe(kept);
  }
  await app.view({ id: 'integer' }).fill('4 pasted 2');
  await expect(app.view({ id: 'integer' })).toHaveValue('42');
  await expect(app.view({ id: 'phone' })).toHaveAttribute('autocomplete', 'postal-code');
  await expect(app.view({ id: 'datetime' })).not.toHaveAttribute('inputmode');
});

test('a TextView draws its spans, follows their links and can be edited', async ({ app, page, show }) => {
  const spans =
    '<FormattedString><Span text="plain " /><Span /><Span id="link" text="red" color="red" fontWeight="bold" /></FormattedString>';
  await show(`<StackLayout>
    <TextView id="rich" editable="false">${spans}</TextView><TextField id="field">${spans}</TextField>
    <Label><Span text="x" /><Span text="2" fontSize="9" verticalAlignment="sup" /><Span text="3" fontSize="9" /></Label>
  </StackLayout>`);
  await page.evaluate(() =>
    byId('rich')
      .formattedText.spans.getItem(2)
      .on('linkTap', () => log.push('link')),
  );
  const link = app.view({ id: 'rich' }).getByText('red');
  await expect(link).toHaveCSS('color', 'rgb(255, 0, 0)');
  await expect(link).toHaveCSS('font-weight', '700');
  await app.tap(link);
  expect(await logOf(page)).toEqual(['link']);
  await expect(app.view({ id: 'field' })).toHaveValue('plain red');
  expect(app.warnings.join()).toContain('formattedText in this TextField');
  const top = async (text) => (await page.getByText(text, { exact: true }).boundingBox()).y;
  expect(await top('2')).toBeLessThan(await top('3'));

  await page.evaluate(() => (byId('rich').editable = true));
  await app.view({ id: 'rich' }).press(process.platform === 'darwin' ? 'Meta+ArrowUp' : 'Control+Home');
  await app.view({ id: 'rich' }).pressSequentially('a ');
  expect(await app.property(app.view({ id: 'rich' }), 'text')).toBe('a plain red');
});

test('a keyboard changes neither the screen nor its orientation, on its way up or down', async ({
  app,
  page,
  show,
  box,
}) => {
  await page.setViewportSize({ width: 700, height: 800 });
  await show('<StackLayout id="root"><TextField id="field" /></StackLayout>');
  await page.evaluate(() => ns.Application.on('orientationChanged', ({ newValue }) => log.push(newValue)));
  const facts = () =>
    page.evaluate(() => [
      ns.Screen.mainScreen.heightDIPs,
      ns.Device.deviceType,
      ns.Application.orientation(),
    ]);
  await app.tap({ id: 'field' });
  for (const height of [450, 600, 800]) {
    await page.setViewportSize({ width: 700, height });
    await expect.poll(async () => (await box('root'))[3]).toBe(height);
    await page.evaluate(() => byId('field').dismissSoftInput());
    expect(await facts()).toEqual([800, 'Tablet', 'portrait']);
  }
  await page.setViewportSize({ width: 700, height: 400 });
  await expect.poll(() => page.evaluate(() => log)).toEqual(['landscape']);
});
