import { expect, LOOKS, test } from './support.ts';

const PIXEL = 'data:image/gif;base64,R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7';

/** Opens a page with this bar, above a first page. Each `tap="onTap"` logs the item's id. */
function openBar([bar, css = '']) {
  definePage('bar', `<Page>${bar}<Label id="body" /></Page>`, { onTap: ({ object }) => log.push(object.id) });
  show('<Frame defaultPage="a" />', css);
  ns.Frame.topmost().navigate({ moduleName: 'bar', animated: false });
}

for (const look of LOOKS) {
  test.describe(look, () => {
    test.use({ look });

    test('items show icons of every kind, report taps and follow changes', async ({ page, run, takeLog }) => {
      await run(openBar, [
        `<ActionBar title="Inbox">
          <ActionItem id="find" android.systemIcon="ic_menu_search_holo_dark" ios.systemIcon="12" tap="onTap" />
          <ActionItem id="glyph" text="Star" icon="font://*" ios.position="right" tap="onTap" style="color: red; font-size: 20" />
          <ActionItem id="picture" text="Picture" icon="${PIXEL}" ios.position="right" />
          <ActionItem id="save" text="Save" visibility="collapse" ios.position="right" tap="onTap" />
        </ActionBar>`,
      ]);
      await takeLog();
      const button = (name) => page.getByRole('button', { name });
      await button('Search').tap();
      await button('Star').press('Enter');
      await expect(button('Star').getByText('*')).toHaveCSS('font-size', '20px');
      await expect(button('Star')).toHaveCSS('color', 'rgb(255, 0, 0)');
      await expect(button('Picture').locator('span')).toHaveCSS('background-image', `url("${PIXEL}")`);
      expect((await button('Search').boundingBox()).x < 195).toBe(look === 'ios');
      await expect(button('Save')).toBeHidden();

      await run(() => {
        byId('save').visibility = 'visible';
        byId('glyph').actionBar.title = 'Outbox';
        byId('glyph').actionBar.actionItems.removeItem(byId('glyph'));
      });
      await button('Save').tap();
      await expect(button('Star')).toHaveCount(0);
      await expect(page.getByRole('heading')).toHaveText('Outbox');
      await expect(page).toHaveTitle('Outbox');
      expect(await takeLog()).toEqual(['find', 'glyph', 'save']);
    });

    test("only Android's bar grows for a tall title view", async ({ run, box }) => {
      await run(openBar, [
        `<ActionBar id="bar"><GridLayout rows="40, 60"><Label row="1" text="Below" /></GridLayout></ActionBar>`,
        '',
      ]);
      expect((await box('body'))[1]).toBe(look === 'ios' ? 44 : 100);
      await run(() => void (byId('bar').height = 50));
      expect((await box('body'))[1]).toBe(50);
    });

    test('a title view and an action view share the bar', async ({ app, page, run, box, takeLog }) => {
      await run(openBar, [
        `<ActionBar id="bar" flat="true">
          <Label id="title" text="Centre" width="100" height="20" />
          <ActionItem id="cart" ios.position="right" tap="onTap"><Label id="count" text="3" width="40" /></ActionItem>
        </ActionBar>`,
        '.ns-ios ActionBar { margin-left: 20 }',
      ]);
      const height = look === 'ios' ? 44 : 56;
      expect(await box('bar')).toEqual([0, 0, 390, height]);
      expect(await box('title')).toEqual([145, height / 2 - 10, 100, 20]);
      expect((await box('body'))[1]).toBe(height);
      expect((await box('count'))[0]).toBe(look === 'ios' ? 343 : 350);
      await app.view('3').tap();
      expect((await takeLog()).at(-1)).toBe('cart');
      await expect(page).toHaveTitle('Centre');

      await expect(app.view({ id: 'bar' })).toHaveCSS('box-shadow', 'none');
      await run(() => void (byId('bar').flat = false));
      await expect(app.view({ id: 'bar' })).not.toHaveCSS('box-shadow', 'none');
      await run(() => void (byId('bar').page.actionBarHidden = true));
      expect((await box('body'))[1]).toBe(0);
      await expect(page.locator('header:visible')).toHaveCount(0);
    });

    test('the back button is the app’s on Android and automatic on iOS', async ({
      page,
      run,
      expectPages,
      takeLog,
    }) => {
      const back = page.getByRole('button', { name: 'Back' });
      await run(openBar, ['<ActionBar title="Plain" />']);
      await expect(back).toHaveText(look === 'ios' ? ['a'] : []);
      await run(openBar, [
        '<ActionBar><NavigationButton android.systemIcon="ic_menu_back" visibility="hidden" /></ActionBar>',
      ]);
      await expect(back).toHaveCount(0);
      await run(openBar, [
        '<ActionBar><NavigationButton id="up" android.systemIcon="ic_menu_back" tap="onTap" /></ActionBar>',
      ]);
      await back.tap();
      await expectPages(...(look === 'ios' ? ['a'] : []));
      expect((await takeLog()).includes('up')).toBe(look === 'android');
    });
  });
}

test('items without room go to the menu, which Back and Escape close', async ({
  page,
  run,
  back,
  takeLog,
}) => {
  const item = (id, position) =>
    `<ActionItem id="${id}" text="${id}" android.position="${position}" tap="onTap" />`;
  await run(openBar, [
    `<ActionBar>${item('one', 'actionBar')}${item('two', 'actionBarIfRoom')}${item('three', 'actionBarIfRoom')}${item('four', 'popup')}</ActionBar>`,
  ]);
  await takeLog();
  const more = page.getByRole('button', { name: 'More options' });
  await expect(page.getByRole('button')).toHaveText(['one', 'two', '']);
  await more.tap();
  await expect(page.getByRole('menuitem')).toHaveText(['three', 'four']);
  await back();
  await expect(page.getByRole('menu')).toHaveCount(0);
  await more.press('Enter');
  await page.keyboard.press('Escape');
  await expect(more).toBeFocused();
  await more.press('Enter');
  for (const key of ['ArrowDown', 'ArrowDown', 'Enter']) await page.keyboard.press(key);
  expect(await takeLog()).toEqual(['four']);
});

test('an icon that does not exist is named, and the text stands in', async ({ app, page, run }) => {
  await run(openBar, [
    '<ActionBar><ActionItem text="One" icon="res://gone" /><ActionItem text="Two" android.systemIcon="ic_odd" /></ActionBar>',
  ]);
  await expect(page.getByRole('button')).toHaveText(['One', 'Two']);
  expect(app.warnings).toEqual([expect.stringContaining('res://gone'), expect.stringContaining('ic_odd')]);
});
