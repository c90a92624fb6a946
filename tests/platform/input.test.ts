// Input that must reach one thing only, and only once it is known what it is.
import { expect, test } from '../support/lab.ts';

const logged = (page) => page.evaluate(() => log.splice(0));

test('the key that opens a dialog does not answer it, nor open it again', async ({ app, page, show }) => {
  await show(`<StackLayout><SearchBar id="bar" text="a" /><TextView id="note" hint="Note" /><Button id="erase" text="Erase" />
    <Label><FormattedString><Span id="link" text="terms" linkTap="none" /></FormattedString></Label></StackLayout>`);
  await page.evaluate(() => {
    const link = byId('erase').parent.getChildAt(3).formattedText.spans.getItem(0);
    for (const [view, event] of [
      [byId('bar'), 'submit'],
      [byId('note'), 'returnPress'],
      [byId('erase'), 'tap'],
      [link, 'linkTap'],
    ])
      view.on(event, () => confirm('Sure?').then((answer) => log.push(answer)));
  });
  const dialog = page.getByRole('alertdialog');
  for (const opener of [
    page.getByRole('searchbox'),
    page.getByPlaceholder('Note'),
    page.getByRole('button', { name: 'Erase' }),
    page.getByRole('link'),
  ]) {
    await opener.focus();
    // The second and third are the repeats of a held key.
    for (let count = 0; count < 3; count++) await page.keyboard.down('Enter');
    await page.keyboard.up('Enter');
    await app.settle();
    expect([await dialog.count(), await logged(page)]).toEqual([1, []]);
    for (let count = 0; count < 3; count++) await page.keyboard.down('Enter');
    await page.keyboard.up('Enter');
    await app.settle();
    expect([await dialog.count(), await logged(page)]).toEqual([0, [true]]);
  }
});

test('a scroll leaves a Slider be, and a slide works it and a Switch, even in tabs that swipe', async ({
  app,
  page,
  show,
}) => {
  await show(`<TabView id="tabs"><TabViewItem title="One"><ScrollView id="scroller"><StackLayout height="2000" paddingTop="300">
    <Slider id="slider" value="10" /><Switch id="switch" horizontalAlignment="center" />
    </StackLayout></ScrollView></TabViewItem><TabViewItem title="Two"><Label /></TabViewItem></TabView>`);
  const read = () =>
    page.evaluate(() => [byId('slider').value, byId('switch').checked, byId('tabs').selectedIndex]);
  const slide = async (id, by, end = 'release') => {
    const finger = await app.press({ id });
    await finger.moveBy(by);
    const held = await read();
    await finger[end]();
    await app.settle();
    return held;
  };
  await page.evaluate(() => byId('slider').on('valueChange', ({ value }) => log.push(value)));
  await slide('slider', { y: -150 });
  expect(await app.property(app.view({ id: 'scroller' }), 'verticalOffset')).toBeGreaterThan(100);
  expect([await logged(page), await page.getByRole('slider').inputValue()]).toEqual([[], '10']);
  expect((await slide('slider', { x: 190 }))[0]).toBe(100);

  expect(await slide('switch', { x: 34 })).toEqual([100, false, 0]);
  expect(await read()).toEqual([100, true, 0]);
  await slide('switch', { x: -150 }, 'cancel');
  await expect(page.getByRole('switch')).toBeChecked();
  await slide('switch', { x: -150 });
  expect(await read()).toEqual([100, false, 0]);
});

test('a link and a picker keep their taps from the card around them', async ({ app, page, show }) => {
  await show(`<StackLayout id="card"><Label id="label"><FormattedString><Span text="terms" /></FormattedString></Label>
    <ListPicker id="picker" /><Label text="Plain" /></StackLayout>`);
  await page.evaluate(() => {
    byId('picker').items = ['One', 'Two'];
    byId('label')
      .formattedText.spans.getItem(0)
      .on('linkTap', () => log.push('link'));
    for (const id of ['card', 'label']) byId(id).on('tap', () => log.push(id));
  });
  await app.settle();
  for (const target of [page.getByRole('link'), { id: 'picker' }, 'Plain']) await app.tap(target);
  expect(await logged(page)).toEqual(['link', 'label', 'card']);
});

test("composed text keeps to a field's limits, before it is committed and after", async ({
  app,
  page,
  show,
}) => {
  await show(`<StackLayout><TextField id="short" hint="short" maxLength="5" /><TextField id="number" hint="number" keyboardType="integer" />
    <TextView id="emoji" hint="emoji" maxLength="3" /></StackLayout>`);
  const devtools = await page.context().newCDPSession(page);
  for (const [id, text, kept] of [
    ['short', 'abcdefgh', 'abcde'],
    ['number', '１a2', '2'],
    ['emoji', '😀😀', '😀'],
  ]) {
    await page.getByPlaceholder(id).focus();
    await devtools.send('Input.imeSetComposition', {
      text,
      selectionStart: text.length,
      selectionEnd: text.length,
    });
    expect(await app.property(app.view({ id }), 'text')).toBe(kept);
    await devtools.send('Input.insertText', { text });
    expect([
      await app.property(app.view({ id }), 'text'),
      await page.getByPlaceholder(id).inputValue(),
    ]).toEqual([kept, kept]);
  }
});

test("a SearchBar's events follow Android's conditions", async ({ page, show }) => {
  await show('<StackLayout><SearchBar id="bar" /></StackLayout>');
  await page.evaluate(() => {
    for (const event of ['submit', 'clear'])
      byId('bar').on(event, ({ object }) => log.push(`${event} ${object.text}`));
  });
  await page.getByRole('searchbox').pressSequentially('\na\n\nb\n');
  await page.evaluate(() => (byId('bar').text = ''));
  expect(await logged(page)).toEqual(['submit a', 'submit ab', 'clear ']);
});

test('a collapsed scroller can be read and moved', async ({ app, page, show }) => {
  await show(`<GridLayout id="both" rows="*, *"><ScrollView id="scroller"><StackLayout><Label height="3000" /><Label text="Newest" /></StackLayout></ScrollView>
    <ListView id="list" row="1" /></GridLayout>`);
  await page.evaluate(() => (byId('list').items = Array.from({ length: 500 }, (_, index) => `Row ${index}`)));
  await page.evaluate(() => byId('scroller').scrollToVerticalOffset(200, false));
  for (const collapsed of [['both'], ['scroller', 'list']]) {
    const before = await app.property(app.view({ id: 'scroller' }), 'verticalOffset');
    const setVisibility = (value) =>
      page
        .evaluate(([ids, to]) => ids.forEach((id) => (byId(id).visibility = to)), [collapsed, value])
        .then(() => app.settle());
    await setVisibility('collapse');
    const index = collapsed.length * 200;
    const offsets = await page.evaluate((to) => {
      const scroller = byId('scroller');
      const first = scroller.verticalOffset;
      scroller.scrollToVerticalOffset(1e6, true);
      byId('list').scrollToIndex(to);
      return [first, scroller.scrollableHeight - scroller.verticalOffset];
    }, index);
    expect(offsets).toEqual([before, 0]);
    await setVisibility('visible');
    for (const text of ['Newest', `Row ${index}`]) await expect(app.view(text)).toBeInViewport();
  }
});

test("nothing of a closed SwipeRow's own lies over its content", async ({ page, show }) => {
  await show(`<StackLayout xmlns:kit="nsweb/kit"><kit:SwipeRow height="64"><Button swipeSide="trailing" text="Delete" width="96" />
    <Label text="Pump 1" backgroundColor="white" /></kit:SwipeRow></StackLayout>`);
  await page.getByText('Pump 1').click({ position: { x: 370, y: 30 }, timeout: 10_000 });
  // As the inspector does, which picks views that take no touches too.
  await page.addStyleTag({ content: '.ns-view.ns-view.ns-view { pointer-events: auto !important }' });
  expect(await page.evaluate(() => __nsweb.viewOf(document.elementFromPoint(50, 30)).text)).toBe('Pump 1');
});
