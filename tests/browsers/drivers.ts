// Stock Firefox and WebKitGTK, which Playwright cannot drive, behind one small interface.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { expect } from 'nsweb/testing';
import { launch } from 'puppeteer-core';
import { findFirefox, findWebKit } from '../../scripts/other-browsers.js';
import { scratchFolder } from '../support/templates.ts';

const SIZE = { width: 500, height: 844 };
const START_MS = 90_000;

/** Over WebDriver BiDi. */
async function startFirefox() {
  const browser = await launch({
    browser: 'firefox',
    executablePath: findFirefox(),
    defaultViewport: SIZE,
    timeout: START_MS,
  });
  const page = await browser.newPage();
  return {
    goto: (url) => page.goto(url),
    reload: () => page.reload(),
    evaluate: (code, ...args) => page.evaluate(code, ...args),
    move: (x, y) => page.mouse.move(x, y),
    down: () => page.mouse.down(),
    up: () => page.mouse.up(),
    type: (text) => page.keyboard.type(text),
    resize: (size) => page.setViewport(size),
    stop: () => browser.close(),
  };
}

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await new Promise((resolve) => server.close(resolve));
  return port;
}

/** Over the classic WebDriver protocol, on a display of its own. */
async function startWebKit() {
  const display = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', '1400x1100x24', '-nolisten', 'tcp'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const [number] = await once(display.stdout, 'data');
  const port = await freePort();
  const home = scratchFolder('webkit');
  const env = {
    ...process.env,
    DISPLAY: `:${parseInt(number)}`,
    HOME: home,
    WEBKIT_DISABLE_COMPOSITING_MODE: '1',
  };
  const driver = spawn(findWebKit(), [`--port=${port}`], { env, stdio: 'ignore' });
  let base = `http://127.0.0.1:${port}`;
  const call = async (path, body, method = body ? 'POST' : 'GET') => {
    const { value } = await (await fetch(base + path, { method, body: body && JSON.stringify(body) })).json();
    if (value?.error) throw new Error(`${value.error}: ${value.message}`);
    return value;
  };
  const end = () => [driver, display].forEach((child) => child.kill());
  try {
    await expect(() => call('/status')).toPass({ timeout: START_MS });
    base += `/session/${(await call('/session', { capabilities: {} })).sessionId}`;
  } catch (error) {
    end();
    throw error;
  }
  const mouse = (action) =>
    call('/actions', { actions: [{ type: 'pointer', id: 'mouse', actions: [action] }] });
  const resize = (size) => call('/window/rect', size);
  await resize(SIZE);
  return {
    goto: (url) => call('/url', { url }),
    reload: () => call('/refresh', {}),
    evaluate: (code, ...args) => call('/execute/sync', { script: `return (${code})(...arguments)`, args }),
    move: (x, y) => mouse({ type: 'pointerMove', x, y, duration: 0 }),
    down: () => mouse({ type: 'pointerDown', button: 0 }),
    up: () => mouse({ type: 'pointerUp', button: 0 }),
    type(text) {
      const keys = [...text.replace('\n', '\uE007')];
      const actions = keys.flatMap((value) => ['keyDown', 'keyUp'].map((type) => ({ type, value })));
      return call('/actions', { actions: [{ type: 'key', id: 'keys', actions }] });
    },
    resize,
    stop: () => call('', undefined, 'DELETE').finally(end),
  };
}

export const BROWSERS = {
  Firefox: { find: findFirefox, start: startFirefox },
  WebKit: { find: findWebKit, start: startWebKit },
};
