// What `nsweb/testing` itself promises.
import { expect, test } from './support.ts';

test('views are found by text, id, testID and type, and a bad gesture is refused', async ({ app, show }) => {
  await show(`<StackLayout>
    <Button text="It's >> here" textTransform="uppercase" fontSize="21" />
    <GridLayout id="group"><Label text="It's >> here" testID="note" /></GridLayout>
  </StackLayout>`);
  const text = "It's >> here";
  const typesOf = (views) => views.evaluateAll((all) => all.map((each) => __nsweb.viewOf(each).typeName));
  expect(await typesOf(app.view(text))).toEqual(['Button', 'Label']);
  expect(await typesOf(app.view({ text, type: 'button' }))).toEqual(['Button']);
  expect(await typesOf(app.view({ testID: 'note' }))).toEqual(['Label']);
  expect(await typesOf(app.view(text, app.view({ id: 'group' })))).toEqual(['Label']);
  expect(await app.property(app.view({ type: 'Button' }), 'style.fontSize')).toBe(21);

  await expect(app.swipe({ id: 'group' }, 'sideways')).rejects.toThrow('Use left, right, up or down.');
  const finger = await app.drag({ id: 'group' }, { x: 20 });
  await expect(finger.release()).rejects.toThrow('This finger has been lifted.');
});

test('an uncaught error fails the test', async ({ app, page, show }) => {
  await show('<Button id="button" text="Break" />');
  await page.evaluate(() => byId('button').on('tap', () => JSON.parse('broken')));
  await app.tap('Break');
  expect(app.errors).toMatchObject([{ name: 'SyntaxError' }]);
  // Only now, so that the one failure that can satisfy it is the fixture's.
  test.fail();
});

test('text is found where a bar, a tab, a segment or a dialog draws it, unless a view has it', async ({
  app,
  page,
  show,
}) => {
  await page.evaluate(() =>
    definePage(
      'home',
      `<Page><ActionBar title="Sums" /><TabView id="tabs">
      <TabViewItem title="Both"><Label text="Both" /></TabViewItem>
      <TabViewItem title="Reports"><SegmentedBar id="bar"><SegmentedBarItem title="Day" /><SegmentedBarItem title="Week" /></SegmentedBar></TabViewItem>
    </TabView></Page>`,
    ),
  );
  await show('<Frame defaultPage="home" />');
  for (const text of ['Sums', 'Both']) await expect(app.view(text)).toHaveCount(1);
  await app.tap('Reports');
  await app.tap('Week');
  expect(await page.evaluate(() => [byId('tabs').selectedIndex, byId('bar').selectedIndex])).toEqual([1, 1]);
  await page.evaluate(() => void ns.Dialogs.alert('It\'s "a" >> b'));
  await expect(app.view('It\'s "a" >> b')).toBeVisible();
  expect(String(app.view('Two words'))).toContain('Two words');
});

test('the fixtures work an app whose clock the test has stopped', async ({ app, appUrl, page, show }) => {
  await page.clock.install({ time: 0 });
  await app.open(appUrl);
  await page.clock.pauseAt(60_000);
  await page.evaluate(() => {
    const go = ({ object }) => object.page.frame.navigate('next');
    const wait = ({ object }) => setTimeout(() => (object.text = 'Time is up'), 60_000);
    definePage('first', '<Page><Button text="Go" tap="go" /></Page>', { go });
    definePage('next', '<Page><Label text="Hold" longPress="wait" /></Page>', { wait });
  });
  await show('<Frame defaultPage="first" />');
  await app.tap('Go');
  await app.longPress('Hold');
  await expect(app.view('Hold')).toBeVisible();
  await page.clock.runFor(60_000);
  await expect(app.view('Time is up')).toBeVisible();
});
