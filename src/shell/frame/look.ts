/** Switches the look, and the platform that the app is told. They are constants of the bundle, so the server bundles the app again, and Vite then reloads it. */
import { byId, screen } from './elements.ts';

const ADDRESS = new URL('app.json', import.meta.url);

interface Facts {
  name: string;
  look: string;
  isNative: boolean;
  platformTests: string[];
}

/** Asks the server, since the app's page says nothing when the app could not be bundled. */
async function showApp(): Promise<void> {
  const { name, look, isNative, platformTests } = (await (await fetch(ADDRESS)).json()) as Facts;
  document.title = `${name} · nsweb`;
  byId('name').textContent = name;
  byId(`look-${look}`).checked = true;
  byId('device').dataset.look = look;
  byId('native').checked = isNative;
  byId('link-row').hidden = !isNative;
  byId('platform-note').textContent =
    platformTests.length > 0
      ? `${platformTests[0]} asks for the platform. The web is neither, so it skips what a device runs. Turn on “Platform code” to run that.`
      : '';
}

function say(message: string): void {
  byId('notice').textContent = message;
}

async function choose(): Promise<void> {
  say('Bundling again…');
  const look = byId('look-ios').checked ? 'ios' : 'android';
  const response = await fetch(`${ADDRESS}?look=${look}&native=${byId('native').checked}`, {
    method: 'PUT',
  }).catch(() => undefined);
  if (!response?.ok) say('The server does not answer. Start “nsweb dev” again.');
}

export function connectLook(): void {
  for (const id of ['look', 'native']) byId(id).addEventListener('change', () => void choose());
  byId('link').addEventListener('keydown', ({ key }) => {
    if (key === 'Enter')
      screen.contentWindow!.dispatchEvent(new CustomEvent('nsweb:link', { detail: byId('link').value }));
  });
  screen.addEventListener('load', () => void showApp().then(() => say('')));
}
