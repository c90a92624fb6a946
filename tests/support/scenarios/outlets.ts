// Checks of Angular's router, in an app of whichever year. It has the routes and the texts of the example's league.
import { expect } from 'nsweb/testing';

const hashOf = (page) => new URL(page.url()).hash.slice(1);
export const expectUrl = (page, url) => expect.poll(() => hashOf(page)).toBe(url);
export const expectTabs = (page, player, team) =>
  expectUrl(page, `/league/tabs/(playerTab:${player}//teamTab:${team})`);
export const openScreen = (app, title) => app.tap(app.view({ type: 'Label', text: title }));

export async function signIn(app) {
  await app.page.getByRole('textbox').fill('Sample');
  await expect(app.view('Continue')).toBeEnabled();
  await app.tap('Continue');
}

/** How many pages lie behind the one that shows in an outlet. */
function historyOf(view) {
  return view.evaluate((element) => __nsweb.viewOf(element).page.frame.backStack.length);
}

/** After a login, each tab has an outlet and a history of its own. */
export async function checkOutletsInTabs(app) {
  const { page } = app;
  const showTab = (name) => app.tap(page.getByRole('tab', { name }));
  const [player, team] = [app.view({ testID: 'player' }), app.view({ testID: 'team' })];
  await openScreen(app, 'League');
  await signIn(app);
  await expectTabs(page, 'players', 'teams');

  await app.tap('Pat Placeholder');
  await expectTabs(page, 'player/0', 'teams');
  await app.tap('Next player');
  await expect(player).toHaveText('Sam Specimen');
  await app.tap('Put their team in the other tab');
  await expectTabs(page, 'player/1', 'team/1');
  await showTab('Teams');
  await expect(team).toHaveText('Example United');
  await app.pressBack();
  await expectTabs(page, 'player/1', 'teams');
  await app.tap('Mock Athletic');
  await showTab('Players');
  await expect(player).toHaveText('Sam Specimen');

  await app.tap('Start this tab afresh');
  await expectTabs(page, 'players', 'team/2');
  expect(await historyOf(app.view('Dana Dummy'))).toBe(0);
  await showTab('Teams');
  expect(await historyOf(team)).toBe(1);

  await showTab('Players');
  await app.tap('Dana Dummy');
  await app.tap('Both lists, by URL');
  await expectTabs(page, 'players', 'teams');
  expect(await historyOf(app.view('Dana Dummy'))).toBe(2);
  await showTab('Teams');
  expect(await historyOf(app.view('Sample Rovers'))).toBe(2);
  expect(app.warnings).toEqual([]);
}
