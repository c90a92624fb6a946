/** Installs the service worker of `nsweb build --pwa`, and moves to a newer release before the app starts. */

import { Application } from '../application/index.ts';
import type { Assets } from '../assets/assets.ts';
import { holdInstalledFiles } from './installed-files.ts';

const SCRIPT = 'service-worker.js';
/** A worker that does not answer must not keep the app from starting. */
const PATIENCE_MS = 3000;

/** Settles only if the app is to start as it is. Otherwise the page reloads, as the new release. */
function offerTakeOver(waiting: ServiceWorker): Promise<void> {
  return new Promise((start) => {
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = ({ data: willTakeOver }) => willTakeOver || start();
    navigator.serviceWorker.addEventListener('controllerchange', () => location.reload());
    waiting.postMessage('nsweb:take-over', [port2]);
    setTimeout(start, PATIENCE_MS);
  });
}

/** A browser keeps a worker whose script is gone, so a release built without `--pwa` would never be seen. */
async function retireIfGone(registration: ServiceWorkerRegistration): Promise<void> {
  const response = await fetch(SCRIPT, { method: 'HEAD', cache: 'no-store' }).catch(() => undefined);
  if (response?.status !== 404 && response?.status !== 410) return;
  await registration.unregister();
  for (const name of await caches.keys()) if (name.endsWith(registration.scope)) await caches.delete(name);
}

async function install(): Promise<void> {
  const isInstalled = !!navigator.serviceWorker.controller;
  const registration = await navigator.serviceWorker.register(SCRIPT);
  const lookForRelease = (): Promise<unknown> =>
    registration.update().catch(() => retireIfGone(registration));
  registration.addEventListener('updatefound', () => {
    const { installing, active } = registration;
    // The first worker of all brings nothing new.
    installing?.addEventListener('statechange', () => {
      if (active && installing.state === 'installed')
        Application.notify({ eventName: 'updateReady', object: Application });
    });
  });
  // An installed app may stay open for weeks.
  document.addEventListener('visibilitychange', () => void (document.hidden || lookForRelease().catch(warn)));
  if (isInstalled) await lookForRelease();
}

function warn(cause: unknown): void {
  console.warn(`[nsweb] This app cannot be kept for use offline: ${String(cause)}`);
}

/**
 * Keeps the browser from fetching the page's icons and manifest until the function returned is called. In Chromium, a
 * request that reaches the old worker as it stops starts it again, and the new one then takes over in mid-use.
 */
function holdLinks(): () => void {
  const links = [...document.querySelectorAll('link[rel*=icon], link[rel=manifest]')];
  // Without an icon, a browser asks for /favicon.ico.
  const blank = Object.assign(document.createElement('link'), { rel: 'icon', href: 'data:,' });
  for (const link of links) link.remove();
  document.head.append(blank);
  return () => blank.replaceWith(...links);
}

export async function joinRelease(assets: Assets): Promise<void> {
  const releaseLinks = holdLinks();
  try {
    if (!navigator.serviceWorker)
      return warn('the browser has no service workers here. Serve it over HTTPS.');
    const { controller } = navigator.serviceWorker;
    const waiting = controller && (await navigator.serviceWorker.getRegistration())?.waiting;
    if (waiting) await offerTakeOver(waiting);
    install().catch(warn);
    if (controller) await holdInstalledFiles(assets);
    else
      navigator.serviceWorker.addEventListener('controllerchange', () =>
        holdInstalledFiles(assets).catch(warn),
      );
  } catch (error) {
    // In a sandboxed frame, even asking for the service worker throws.
    warn(error);
  } finally {
    releaseLinks();
  }
}
