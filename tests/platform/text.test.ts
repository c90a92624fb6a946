import { expect, LOOKS, test } from '../support/lab.ts';

const SAMPLES = {
  latin:
    'The quick brown fox — “jumps” over well-meaning dogs; Ångström, naïveté and an extraordinarilylongunbrokenword.\nA second paragraph.',
  plain:
    "It's well-known (to some, at least) that plain text, Ελληνικά or Кириллица, has  few rules: 3.5% of extraordinarilylongunbrokenwords!\n\nWhy? No one knows.",
  japanese:
    '吾輩は猫である。名前はまだ無い。どこで生れたかとんと見当がつかぬ。「何でも薄暗い所」で泣いていた事だけは記憶している。',
  chinese: '天地玄黄，宇宙洪荒。日月盈昃，辰宿列张。寒来暑往，秋收冬藏。闰余成岁，律吕调阳。',
  arabic:
    'السَّلَامُ عَلَيْكُمْ، هذا نص عربي طويل يلتف على عدة أسطر إلى آخر الفقرة، وفيه 123 رقمًا وكلمة English أيضًا.',
  emoji: '👨‍👩‍👧‍👦🎉🇯🇵👍🏽 party 🎈🎈🎈🎈🎈🎈🎈🎈🎈🎈🎈🎈🎈🎈 time 🧑‍💻❤️‍🔥 ok',
};

/** Runs in the page: what is wrong with each label, judged by where the browser put its text. */
function findFaults() {
  const faults = [];
  const context = new OffscreenCanvas(1, 1).getContext('2d');
  let wrapped = 0;
  byId('root').eachChildView((label) => {
    const element = label.nativeViewProtected;
    const fault = (what) => faults.push(`${label.id}: ${what}`);
    const drawn = element.getBoundingClientRect();
    // The browser's own opinion of how tall this text is, at this width.
    const twin = document.body.appendChild(element.cloneNode(true));
    twin.style.height = 'auto';
    const needed = twin.getBoundingClientRect().height;
    twin.remove();
    if (Math.abs(needed - drawn.height) > 1) fault(`is ${drawn.height} tall but its text is ${needed}`);
    if (element.scrollWidth > Math.ceil(drawn.width)) fault('runs out at the side');

    const style = getComputedStyle(element);
    context.font = style.font;
    const ink = context.measureText(label.text);
    const lineHeight = parseFloat(style.lineHeight);
    const inkHeight = ink.actualBoundingBoxAscent + ink.actualBoundingBoxDescent;
    // As on a device, accents and emoji get the system font's own line and no more.
    if (/^(latin|emoji) /.test(label.id)) {
      const ems = document.documentElement.dataset.look === 'ios' ? 1.193 : 1.172;
      const own = parseFloat(style.fontSize) * ems + (label.lineHeight || 0);
      if (Math.abs(lineHeight - own) > 0.05) fault(`has lines of ${lineHeight}, not ${own}`);
    } else if (!label.formattedText && inkHeight > lineHeight + 0.5) fault('has lines that overlap');
    if (needed > 1.5 * lineHeight) wrapped++;
  });
  return { faults, wrapped };
}

for (const [look, ratio] of [
  ['android', 1],
  ['android', 3],
  ['ios', 2],
]) {
  test.describe(`${look} look at pixel ratio ${ratio}`, () => {
    test.use({ look, deviceScaleFactor: ratio });

    test('wrapped text is never clipped or overlapped, in any script', async ({ app, page, show }) => {
      await show('<ScrollView><StackLayout id="root" /></ScrollView>');
      const count = await page.evaluate((samples) => {
        const variants = [
          {},
          { fontSize: 23, fontWeight: 'bold' },
          { letterSpacing: 0.1, lineHeight: 6, padding: 5 },
          { fontStyle: 'italic', maxLines: 2 },
          { spans: true },
        ];
        for (const [script, text] of Object.entries(samples)) {
          for (const maxWidth of [61, 97, 140, 183, 229]) {
            for (const [index, { spans, ...style }] of variants.entries()) {
              const label = Object.assign(
                new ns.Label(),
                {
                  id: `${script} ${maxWidth} ${index}`,
                  text,
                  textWrap: true,
                  maxWidth,
                  horizontalAlignment: 'left',
                },
                style,
              );
              if (spans) {
                label.formattedText = new ns.FormattedString();
                const pieces = text.split(/(?<=[ 。])/);
                label.formattedText.spans.push(
                  ...pieces.map((piece, at) =>
                    Object.assign(new ns.Span(), { text: piece, fontSize: at % 3 === 1 ? 25 : 13 }),
                  ),
                );
              }
              byId('root').addChild(label);
            }
          }
        }
        return byId('root').getChildrenCount();
      }, SAMPLES);
      await app.settle();
      expect(await page.evaluate(findFaults)).toEqual({ faults: [], wrapped: count });
    });
  });
}

for (const look of LOOKS) {
  test.describe(`${look} look`, () => {
    test.use({ look });

    test('text that has room is drawn whole, in the bundled font', async ({ app, page, show }) => {
      await show(
        `<StackLayout orientation="horizontal"><Label text="Waffle AVA 1/2" /><Button text="Press me" /></StackLayout>`,
      );
      for (const view of [app.view({ type: 'Label' }), app.view({ type: 'Button' })]) {
        expect(await view.evaluate((element) => element.scrollWidth - element.clientWidth)).toBe(0);
      }
      const loaded = await page.evaluate(() =>
        [...document.fonts].filter(({ status }) => status === 'loaded').map(({ family }) => family),
      );
      expect(loaded).toEqual([look === 'ios' ? 'Inter Variable' : 'Roboto Variable']);
    });
  });
}

test('line spacing goes between lines, and maxLines cuts them off', async ({ show, box }) => {
  // Roboto at 20 has lines of 23.44, and Android adds 3.1 for its tallest glyphs.
  await show(
    `<StackLayout>
      <Label id="one" text="a&#10;b&#10;c" />
      <Label id="spaced" text="a&#10;b&#10;c" textWrap="true" lineHeight="10" />
      <Label id="cut" text="a&#10;b&#10;c" textWrap="true" maxLines="2" />
      <Label id="empty" />
    </StackLayout>`,
    'Label { font-size: 20 }',
  );
  expect(
    [await box('one'), await box('spaced'), await box('cut'), await box('empty')].map((sides) => sides[3]),
  ).toEqual([27, 94, 50, 27]);
});

test('every text property reaches the screen, and text stays text', async ({ app, show }) => {
  await show(
    `<StackLayout><Label id="a" text="&lt;b&gt;big&lt;/b&gt; deal" /></StackLayout>`,
    `StackLayout { color: #102030; font-family: monospace }
     #a { font-size: 20; font-weight: 300; font-style: italic; letter-spacing: 0.25; text-align: right; text-transform: uppercase;
          text-decoration: underline line-through; text-shadow: 1 2 3 red; text-stroke: 1 blue; text-overflow: clip }`,
  );
  const label = app.view({ id: 'a' });
  await expect(label).toHaveText('<B>BIG</B> DEAL');
  const expected = {
    color: 'rgb(16, 32, 48)',
    'font-family': 'monospace, "Roboto Variable", sans-serif',
    'font-size': '20px',
    'font-weight': '300',
    'font-style': 'italic',
    'letter-spacing': '5px',
    'text-align': 'right',
    'text-decoration-line': 'underline line-through',
    'text-shadow': 'rgb(255, 0, 0) 1px 2px 3px',
    '-webkit-text-stroke-color': 'rgb(0, 0, 255)',
    'text-overflow': 'clip',
  };
  for (const [name, value] of Object.entries(expected)) await expect(label).toHaveCSS(name, value);
});

test('spans have their own styles, follow changes, and can be links', async ({ app, page, show }) => {
  await show(`<StackLayout><Label id="label" color="black"><FormattedString>
    <Span text="plain " /><Span id="link" text="link" color="red" fontWeight="bold" />
  </FormattedString></Label></StackLayout>`);
  await page.evaluate(() => {
    byId('link').on('linkTap', ({ object }) => (object.text = 'followed'));
  });
  await expect(page.getByRole('link')).toHaveCSS('color', 'rgb(255, 0, 0)');
  await expect(page.getByRole('link')).toHaveCSS('font-weight', '700');
  await page.getByRole('link').tap();
  await expect(app.view({ id: 'label' })).toHaveText('plain followed');
  expect(await app.property(app.view({ id: 'label' }), 'text')).toBe('plain followed');
});

test('a TextField binds both ways, and an input method keeps its Enter', async ({ app, page, show }) => {
  await show(
    `<StackLayout id="root"><TextField id="field" text="{{ name }}" hint="Name" maxLength="8" /><Label text="{{ name }}" /></StackLayout>`,
  );
  await page.evaluate(() => {
    byId('root').bindingContext = ns.fromObject({ name: 'A' });
    byId('field').on('returnPress', ({ object }) => log.push(object.text));
  });
  const field = page.getByPlaceholder('Name');
  await expect(field).toHaveValue('A');
  await field.tap();
  await page.keyboard.press('End');

  const cdp = await page.context().newCDPSession(page);
  for (const text of ['に', 'にほ', '日本'])
    await cdp.send('Input.imeSetComposition', {
      text,
      selectionStart: text.length,
      selectionEnd: text.length,
    });
  await cdp.send('Input.dispatchKeyEvent', { type: 'rawKeyDown', key: 'Enter', windowsVirtualKeyCode: 229 });
  await cdp.send('Input.insertText', { text: '日本' });
  await page.keyboard.type('1234567');
  await page.keyboard.press('Enter');
  await expect(app.view({ type: 'Label' })).toHaveText('A日本12345');
  expect(await page.evaluate(() => log)).toEqual(['A日本12345']);
  await expect(field).not.toBeFocused();
});
