import { colorsAt } from '../support/png.ts';
import { expect, test } from './support.ts';

test('a date field opens its picker, and a masked field keeps to its mask', async ({ app, page, show }) => {
  await show(`<StackLayout xmlns:d="@nativescript/datetimepicker" xmlns:m="nativescript-masked-text-field">
    <d:DatePickerField hint="Day" pickerDefaultDate="2020/02/03" dateFormat="d MMM y" /><m:MaskedTextField id="phone" hint="Phone" mask="(000) 00-LL" />
    <d:DateTimePickerFields date="2021/04/05 06:07" dateFormat="y" timeFormat="HH:mm" hintTime="Time" /></StackLayout>`);
  await page.getByPlaceholder('Day').tap();
  await app.tap('OK');
  await expect(page.getByPlaceholder('Day')).toHaveValue('3 Feb 2020');
  await expect(page.getByPlaceholder('Time')).toHaveValue('06:07');
  await page.getByPlaceholder('Phone').pressSequentially('12x345a6bc');
  await expect(page.getByPlaceholder('Phone')).toHaveValue('(123) 45-ab');
  for (const key of ['Backspace', 'Backspace', 'Backspace', '9']) await page.keyboard.press(key);
  expect(await app.property(app.view({ id: 'phone' }), 'text')).toBe('(123) 49-__');
});

test('a gradient, a grid, a QR code and a fancy alert are shown', async ({ app, page, show }) => {
  await show(`<GridLayout rows="50, *" xmlns:g="nativescript-gradient" xmlns:v="nativescript-grid-view"><g:Gradient id="gradient" direction="to right" colors="red, #0000ff" />
    <v:GridView id="grid" row="1" colWidth="50%" rowHeight="40"><v:GridView.itemTemplate><Label text="{{ $value }}" /></v:GridView.itemTemplate></v:GridView></GridLayout>`);
  const facts = await page.evaluate(() => {
    byId('grid').items = ['One', 'Two'];
    const code = new ns.ImageSource(
      new (plugin('nativescript-qr-generator').QrGenerator)().generate('a', {
        size: { width: 50, height: 50 },
      }),
    );
    const shadeAt = (at) =>
      code.getNativeSource().drawable.getContext('2d').getImageData(at, at, 1, 1).data[0];
    return [
      shadeAt(1),
      shadeAt(5),
      plugin('nativescript-uuid').getUUID() === ns.Device.uuid,
      plugin('nativescript-orientation').getOrientation(),
    ];
  });
  expect(facts).toEqual([255, 0, true, 'portrait']);
  await expect(app.view({ id: 'gradient' })).toHaveCSS(
    'background-image',
    /gradient\(90deg, rgb\(255, 0, 0\).*rgb\(0, 0, 255\)/,
  );
  expect(await app.view('Two').boundingBox()).toMatchObject({ x: 195, y: 50 });
  await page.evaluate(
    () =>
      void plugin('nativescript-fancyalert')
        .TNSFancyAlert.showSuccess('Saved', 'All of it', 'Good')
        .then(() => log.push('closed')),
  );
  await page.getByRole('alertdialog', { name: 'Saved' }).getByRole('button', { name: 'Good' }).tap();
  await expect.poll(() => page.evaluate(() => log)).toEqual(['closed']);
});

test('server-sent events arrive with headers, resume from the last id, and end at a refusal', async ({
  app,
}) => {
  const asked = [];
  await app.page.route('**/stream', (route) => {
    const { authorization, 'last-event-id': id } = route.request().headers();
    asked.push([authorization, id]);
    const body =
      ': hi\r\nretry: 10\r\nid: 7\r\nevent: price\r\ndata: a\r\ndata:b\r\n\r\ndata: c\n\ndata: cut';
    return route.fulfill(id ? { status: 401 } : { body });
  });
  const heard = await app.page.evaluate(() => {
    const { events } = new (plugin('nativescript-sse').SSE)('/stream', { Authorization: 'key' });
    const log = [];
    events.on('onComment', ({ object }) => log.push(object.comment));
    events.on('onMessage', ({ object }) => log.push(`${object.event}=${object.message.data}`));
    events.on('onError', ({ object }) => log.push(object.error));
    return new Promise((resolve) =>
      events.on('willReconnect', ({ object }) => object.willReconnect || resolve(log)),
    );
  });
  expect(heard).toEqual(['hi', 'price=a\nb', 'message=c', '/stream answered with the status 401.']);
  expect(asked).toEqual([
    ['key', undefined],
    ['key', '7'],
  ]);
});

test('an animated circle fills from the top, in its direction', async ({ app, page, show }) => {
  await show(`<GridLayout xmlns:c="@nativescript/animated-circle"><c:AnimatedCircle id="ring" width="100" height="100"
    horizontalAlignment="left" verticalAlignment="top" rimWidth="20" rimColor="blue" barColor="red" maxValue="8" progress="3" text="3 of 8" /></GridLayout>`);
  const ring = page.getByRole('progressbar');
  await expect(ring).toHaveText('3 of 8');
  await expect(ring).toHaveAttribute('aria-valuenow', '38');
  const { x, y } = await ring.boundingBox();
  const sides = () => colorsAt(page, [x + 10, y + 50], [x + 90, y + 50]);
  const [red, blue] = ['#ff0000', '#0000ff'];
  expect(await sides()).toEqual([blue, red]);
  await page.evaluate(() => void (byId('ring').clockwise = false));
  await app.settle();
  expect(await sides()).toEqual([red, blue]);
});
