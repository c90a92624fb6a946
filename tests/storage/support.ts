// An app that takes orders on its files and settings, in the page or in its worker.
import { appOf } from '../support/apps.ts';

const ORDERS = `
const { ApplicationSettings, File, knownFolders } = require('@nativescript/core');
const documents = knownFolders.documents();
exports.orders = {
  write: (name, text) => documents.getFile(name).writeTextSync(text),
  writeAsync: (name, text) => documents.getFile(name).writeText(text),
  append: (name, text) => documents.getFile(name).appendTextSync(text),
  open: (name) => void documents.getFile(name),
  rename: (name, to) => documents.getFile(name).renameSync(to),
  remove: (name) => documents.getFile(name).removeSync(),
  read: (path) => File.fromPath(path).readTextSync(),
  list: () => Object.fromEntries(documents.getEntitiesSync().map((file) => [file.name, file.readTextSync()])),
  set: (key, text) => ApplicationSettings.setString(key, text),
  get: (key) => ApplicationSettings.getString(key),
};`;

export const STORAGE_FILES = {
  'app/orders.js': ORDERS,
  'app/clerk.js': `const { orders } = require('./orders');
    global.onmessage = async ({ data }) => postMessage({ result: await orders[data.order](...data.args) });`,
  'app/main-page.js': `global.ns = require('@nativescript/core');
    global.orders = require('./orders').orders;
    let worker;
    global.inWorker = (order, ...args) => new Promise((resolve, reject) => {
      worker ??= new Worker('./clerk');
      worker.onmessage = ({ data }) => resolve(data.result);
      worker.onerror = ({ message }) => reject(new Error(message));
      worker.postMessage({ order, args, unsendable() {} });
    });`,
  'app/assets/marked.txt': '\ufeffcafé При',
  'app/assets/wide.txt': Buffer.from('\ufeffcafé', 'utf16le'),
};

export const storageApp = { ...appOf(STORAGE_FILES), mode: 'build' };

export async function started(page) {
  await page.waitForFunction(() => globalThis.orders);
  return page;
}

export async function openTab(context, url) {
  const page = await context.newPage();
  await page.goto(url);
  return started(page);
}

export const order = (page, ...args) => page.evaluate(([name, ...rest]) => orders[name](...rest), args);
export const orderWorker = (page, ...args) => page.evaluate((each) => inWorker(...each), args);

/** Runs `work` and reloads in the same task, so that nothing asynchronous that it began can finish. */
export async function thenReload(page, work) {
  await Promise.all([page.waitForEvent('load'), page.evaluate(`${work}; location.reload()`)]);
  await started(page);
}
