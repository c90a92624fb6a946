import { expect, LOOKS, test } from './support.ts';

/** Runs in the page. The modal's closeCallback logs its name and what it was given. */
function defineOpen() {
  globalThis.modals = {};
  globalThis.openModal = (name, xml, options = {}, parent = ns.Application.getRootView()) => {
    const closeCallback = (...results) => log.push([`${name} closed`, ...results].join(' '));
    modals[name] = parent.showModal(ns.Builder.parse(xml), { closeCallback, ...options });
  };
}

test.beforeEach(async ({ show, run, takeLog }) => {
  await show('<Frame id="root" defaultPage="a" />');
  await run(defineOpen);
  await takeLog();
});

for (const look of LOOKS) {
  test.describe(look, () => {
    test.use({ look });

    test('a modal is sized as the look has it', async ({ run, box }) => {
      const boxOf = async (options) => {
        await run(
          (given) =>
            openModal('m', '<StackLayout id="m"><Label width="200" height="100" /></StackLayout>', given),
          options,
        );
        const found = await box('m');
        await run(() => modals.m.closeModal());
        return found;
      };
      expect(await boxOf({ fullscreen: true, animated: false })).toEqual([0, 0, 390, 844]);
      const sheet = [0, 44, 390, 800];
      expect(await boxOf({})).toEqual(look === 'ios' ? sheet : [95, 372, 200, 100]);
      expect(await boxOf({ stretched: true })).toEqual(look === 'ios' ? sheet : [16, 16, 358, 812]);
    });

    test('each dialog gives its answer', async ({ page, run, back, takeLog }) => {
      const ask = (name, ...args) =>
        run(
          ([kind, given]) => void ns.Dialogs[kind](...given).then((answer) => log.push(answer)),
          [name, args],
        );
      const press = (name) => page.getByRole('button', { name }).tap();
      await ask('alert', '<b>Saved</b>');
      await expect(page.getByRole('alertdialog')).toContainText('<b>Saved</b>');
      await page.keyboard.press('Enter');
      await ask('confirm', { message: 'Sure?', okButtonText: 'Yes', cancelButtonText: 'No' });
      await press('Yes');
      await ask('confirm', 'Sure?');
      await back();
      await ask('prompt', 'Name?', 'old');
      await page.keyboard.type('new\n');
      await ask('login', 'Sign in', 'user', 'secret', 'sample');
      await page.getByPlaceholder('secret').fill('123');
      await press('Cancel');
      await ask('action', 'Pick', 'Never mind', ['One', 'Two']);
      await press('Two');
      await ask('action', { actions: ['One'], cancelButtonText: 'Never mind' });
      await page.keyboard.press('Escape');
      await ask('alert', { message: 'Stay', okButtonText: 'OK', cancelable: false });
      await page.keyboard.press('Escape');
      await back();
      await expect(page.getByRole('alertdialog')).toBeVisible();
      expect(await takeLog()).toEqual([
        undefined,
        true,
        false,
        { result: true, text: 'new' },
        { result: false, userName: 'sample', password: '123' },
        'Two',
        'Never mind',
      ]);
    });
  });
}

test('a modal gets its context, and its callback runs once however it is closed', async ({
  app,
  page,
  run,
  back,
  takeLog,
  expectPages,
  expectBackToLeave,
}) => {
  await run(() =>
    definePage('pick', '<Page shownModally="onShown" height="200"><Label text="pick" /></Page>', {
      onShown: ({ context, closeCallback }) => (log.push(context), (globalThis.close = closeCallback)),
    }),
  );
  const ways = [
    [() => run(() => (close('red', 2), close('again'))), ['red', 2]],
    [() => page.keyboard.press('Escape'), []],
    [() => app.tap({ x: 10, y: 10 }), []],
    [back, []],
  ];
  for (const [shut, results] of ways) {
    await run(
      () => void byId('a').showModal('pick', { context: 7, closeCallback: (...given) => log.push(given) }),
    );
    await expectPages();
    await shut();
    await run(() => close('late'));
    await expectPages('a');
    expect(await takeLog()).toEqual([7, results]);
  }
  await expect(page.locator('.ns-layer')).toHaveCount(0);
  await expectBackToLeave();
});

test('modals stack, hold the focus, and give Back to a Frame inside first', async ({
  app,
  page,
  run,
  back,
  expectPages,
  takeLog,
}) => {
  await run(() => go('form', { content: '<Button text="opener" />' }));
  await app.view('opener').focus();
  await run(() => openModal('outer', '<Frame id="inner" defaultPage="b" />', { fullscreen: true }));
  await run(() => go('c'));
  expect(await run(() => ns.Frame.topmost().id)).toBe('inner');
  await run(() =>
    openModal(
      'top',
      '<StackLayout><Button text="one" /><Button text="two" /></StackLayout>',
      {},
      modals.outer,
    ),
  );
  for (const [key, name] of [
    ['Tab', 'one'],
    ['Tab', 'two'],
    ['Tab', 'one'],
    ['Shift+Tab', 'two'],
  ]) {
    await page.keyboard.press(key);
    await expect(app.view(name)).toBeFocused();
  }
  await back();
  await expectPages('c');
  await back();
  await expectPages('b');
  await expect(page).toHaveTitle('b');
  await back();
  await expect(app.view('opener')).toBeFocused();
  await expect(page).toHaveTitle('form');
  expect(await run(() => ns.Frame.topmost().id)).toBe('root');
  expect((await takeLog()).filter((line) => line.endsWith('closed'))).toEqual(['top closed', 'outer closed']);
});

test('a handler that closes a modal and navigates keeps its new page', async ({
  run,
  back,
  expectPages,
  expectBackToLeave,
}) => {
  await run(() => openModal('m', '<Label text="m" />'));
  await run(() => (modals.m.closeModal(), go('b')));
  await expectPages('b');
  await run(() => openModal('m', '<Label text="m" />', { closeCallback: () => go('c'), animated: false }));
  await run(() => modals.m.closeModal());
  await expectPages('c');
  await back();
  await expectPages('b');
  await back();
  await expectPages('a');
  await expectBackToLeave();
});

test('an alert shows where the focus is after a key, and not after a touch', async ({ app, page, show }) => {
  await show('<StackLayout><TextField id="name" /><Label id="save" text="Save" /></StackLayout>');
  await page.evaluate(() => {
    byId('save').on('tap', () => ns.Dialogs.alert('Saved'));
    byId('name').on('returnPress', () => ns.Dialogs.alert('Saved'));
  });
  const ok = page.getByRole('button', { name: 'OK' });
  await app.type({ id: 'name' }, 'Ada');
  await app.tap('Save');
  await expect(ok).toBeFocused();
  await expect(ok).toHaveCSS('outline-style', 'none');
  await app.answer('OK');
  await app.type({ id: 'name' }, 'Bob', { submit: true });
  await expect(ok).toHaveCSS('outline-style', 'solid');
});
