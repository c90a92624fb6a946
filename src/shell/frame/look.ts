/** Switches the look. It is a constant of the bundle, so the server bundles the app again, and Vite then reloads it. */
import { byId, screen } from './elements.ts';

const ADDRESS = new URL('app.json', import.meta.url);

/** Asks the server, since the app's page says nothing when the app could not be bundled. */
async function showApp(): Promise<void> {
  const { name, look } = (await (await fetch(ADDRESS)).json()) as { name: string; look: string };
  document.title = `${name} · nsweb`;
  byId('name').textContent = name;
  byId(`look-${look}`).checked = true;
  byId('device').dataset.look = look;
}

function say(message: string): void {
  byId('notice').textContent = message;
}

async function choose(look: string): Promise<void> {
  say('Bundling the other look…');
  const response = await fetch(`${ADDRESS}?look=${look}`, { method: 'PUT' }).catch(() => undefined);
  if (!response?.ok) say('The server does not answer. Start “nsweb dev” again.');
}

export function connectLook(): void {
  byId('look').addEventListener('change', ({ target }) => void choose((target as HTMLInputElement).value));
  screen.addEventListener('load', () => void showApp().then(() => say('')));
}
