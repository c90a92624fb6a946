/** The device frame: a page of its own, with the app in an iframe, so that the app has a real viewport. */
import type { FramedApp } from '../link.ts';
import { connectControls } from './controls.ts';
import { showDevice } from './device.ts';
import { byId, screen, textElement } from './elements.ts';
import { connectInspector } from './inspector.ts';
import { connectLook } from './look.ts';
import { follow, systemSettings } from './settings.ts';
import { connectSimulation } from './simulation.ts';

let app: FramedApp | undefined;

/** Where the gate came from. Only this server's pages may be shown. */
function appAddress(): URL {
  const home = new URL('../../', import.meta.url);
  const asked = new URLSearchParams(location.search).get('app');
  const address = asked && URL.canParse(asked, home) ? new URL(asked, home) : home;
  return address.origin === home.origin ? address : home;
}

function openApp(): void {
  const address = appAddress();
  screen.src = address.href;
  // The address stays the app's, to be reloaded or sent to a phone.
  history.replaceState(null, '', address);
  address.searchParams.set('bare', '');
  byId<HTMLAnchorElement>('bare').href = address.href.replace(/\bbare=/, 'bare');
  // A route that is typed into the address bar is meant for the app.
  addEventListener('hashchange', () => (screen.contentWindow!.location.hash = location.hash));
}

screen.nswebHost = {
  simulation: connectSimulation(),
  connect(started) {
    app = started;
    app.apply(systemSettings());
    screen.contentWindow!.addEventListener('pagehide', () => (app = undefined));
  },
  showAbsences(absences) {
    byId('absent-count').textContent = String(absences.length || '');
    byId('absent').replaceChildren(
      ...absences.map(({ name, message }) => {
        const item = document.createElement('li');
        item.append(textElement('strong', name), textElement('span', message));
        return item;
      }),
    );
  },
};

follow(() => app?.apply(systemSettings()));
connectControls();
connectLook();
connectInspector((x, y) => app?.inspect(x, y));
showDevice();
openApp();
