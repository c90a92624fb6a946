// Every widget, on a few screens, for apps that have the lab's `show`.
import { readFileSync } from 'node:fs';
import { appOf } from '../support/apps.ts';
import { appPath } from '../support/lab.ts';
import { shoot } from '../support/pictures.ts';

/** The lab app, with other files beside or in place of its own. */
export function labWith(files) {
  return appOf({ 'app/app.js': readFileSync(appPath('lab/app/app.js')), ...files });
}

export const onPage = (content, bar = '<ActionBar title="Title" />') =>
  `<Page>${bar}<StackLayout id="content">${content}</StackLayout></Page>`;

/** Shows a page in a Frame, which gives it its bar. */
export async function showPage(app, page, xml, css = '') {
  await page.evaluate(
    ([markup, sheet]) => {
      show('<Frame id="frame" />', sheet);
      byId('frame').navigate({ create: () => ns.Builder.parse(markup), animated: false });
    },
    [xml, css],
  );
  await app.settle();
}

const BAR = `<ActionBar title="Title">
  <NavigationButton android.systemIcon="ic_menu_back" />
  <ActionItem text="Edit" ios.position="right" /><ActionItem text="Share" android.position="popup" />
</ActionBar>`;
const row = (views) => `<StackLayout orientation="horizontal">${views}</StackLayout>`;
const CONTROLS = [
  '<Label text="A label that is long enough to wrap, since it goes on past the edge of the screen." textWrap="true" />',
  row(`<Button text="Plain" /><Button text="Off" isEnabled="false" /><Button text="Tint" backgroundColor="gold" />
    <Button text="Round" backgroundColor="teal" color="white" borderRadius="12" />`),
  '<TextField hint="Hint" /><TextField text="Text" /><TextField text="Off" isEnabled="false" />',
  '<TextField text="Own" backgroundColor="#8884" /><TextView text="Two&#10;lines" />',
  row(
    '<Switch /><Switch checked="true" /><Switch checked="true" isEnabled="false" /><ActivityIndicator busy="true" />',
  ),
  '<Slider value="30" /><Progress value="60" />',
  '<SegmentedBar><SegmentedBarItem title="One" /><SegmentedBarItem title="Two" /><SegmentedBarItem title="Three" /></SegmentedBar>',
  '<SearchBar hint="Search" /><HtmlView fontFamily="system" html="&lt;b&gt;Bold&lt;/b&gt; HTML" />',
  `<ListView id="list" height="130"><ListView.itemTemplate><Label text="{{ $value }}" padding="10" /></ListView.itemTemplate></ListView>`,
].join('');
const PICKERS = `<DatePicker year="2023" month="8" day="28" /><TimePicker hour="9" minute="41" />
  <ListPicker id="list" /><ios><DatePicker year="2023" month="8" day="28" iosPreferredDatePickerStyle="3" /></ios>`;
const TABS = `<TabView>${['First', 'Second', 'Third']
  .map(
    (title) =>
      `<TabViewItem title="${title}"><Label text="${title} pane" verticalAlignment="center" /></TabViewItem>`,
  )
  .join('')}</TabView>`;
/** Core leaves Android's page white in a dark theme. */
const CSS = '.ns-dark.ns-android Page { background-color: #303030 }';

export async function shootWidgets(app, page) {
  const shots = [];
  for (const xml of [onPage(CONTROLS, BAR), onPage(PICKERS), `<Page actionBarHidden="true">${TABS}</Page>`]) {
    await showPage(app, page, xml, CSS);
    await page.evaluate(() => {
      const { currentPage } = ns.Frame.topmost();
      currentPage.getViewById('list')?.set('items', ['First', 'Second', 'Third']);
    });
    await app.settle();
    shots.push(await shoot(page));
    const more = page.getByRole('button', { name: 'More options' });
    if (await more.isVisible()) {
      await app.tap(more);
      await page.evaluate(() => document.activeElement.blur());
      shots.push(await shoot(page));
      await app.tap(page.getByRole('menuitem'));
    }
  }
  const texts = { title: 'Title', message: 'A message', okButtonText: 'Yes', cancelButtonText: 'No' };
  for (const [name, options] of [
    ['confirm', { neutralButtonText: 'Later' }],
    ['login', { userName: 'Ada', passwordHint: 'Password' }],
    ['action', { actions: ['Keep', 'Delete'], destructiveActionsIndexes: [1] }],
  ]) {
    await page.evaluate(([kind, given]) => void ns.Dialogs[kind](given), [name, { ...texts, ...options }]);
    await app.settle();
    await page.evaluate(() => document.activeElement.blur());
    shots.push(await shoot(page));
    await app.tap(page.getByRole('button', { name: 'No', exact: true }));
  }
  return shots;
}
