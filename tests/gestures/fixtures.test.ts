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
