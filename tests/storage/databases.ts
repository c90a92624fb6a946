// An app with every plugin that stores, which runs SQL on order, in the page or in its worker.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { appOf, ROOT } from '../support/apps.ts';

const PLUGINS = {
  Sqlite: 'nativescript-sqlite',
  community: '@nativescript-community/sqlite',
  couchbase: 'nativescript-couchbase-plugin',
  secure: '@nativescript/secure-storage',
  storage: 'nativescript-localstorage',
};

export const DATABASE_FILES = {
  'package.json': JSON.stringify({
    name: 'sample',
    main: 'app/app.js',
    dependencies: Object.fromEntries(
      ['@nativescript/core', ...Object.values(PLUGINS)].map((name) => [name, '*']),
    ),
  }),
  // A web implementation needs nothing of its package.
  ...Object.fromEntries(Object.values(PLUGINS).map((name) => [`node_modules/${name}/package.json`, '{}'])),
  'app/orders.js': `
    const Sqlite = (global.Sqlite = require('nativescript-sqlite'));
    const open = {};
    const connection = (name = 'a.db') => (open[name] ??= new Sqlite(name));
    exports.orders = global.orders = {
      connection,
      sql: async (text, name) => (await (await connection(name)).all(text)).flat(),
      async all(...texts) {
        for (const text of texts) await orders.sql(text);
      },
      /** As an app that waits for no answer. */
      async send(...texts) {
        const database = await connection();
        for (const text of texts) database.execSQL(text);
      },
      async close(name = 'a.db') {
        const database = await connection(name);
        delete open[name];
        await database.close();
      },
    };`,
  'app/clerk.js': `const { orders } = require('./orders');
    global.onmessage = ({ data: [id, order, ...args] }) =>
      orders[order](...args).then((result) => postMessage({ id, result }), ({ message }) => postMessage({ id, message }));`,
  'app/main-page.js': `global.ns = require('@nativescript/core');
    global.plugins = { ${Object.entries(PLUGINS).map(([key, name]) => `get ${key}() { return require('${name}'); }`)} };
    // As a page's script does: it opens, writes and reads, and expects all of it to have happened.
    new plugins.Sqlite('first.db', (_, database) => {
      database.execSQL('CREATE TABLE IF NOT EXISTS starts (n)');
      database.execSQL('INSERT INTO starts VALUES (1)', (_, id) => (global.startNumber = id));
    });
    global.hadStartedAtOnce = !!global.startNumber;
    require('./orders');
    let worker;
    global.inWorker = (...order) => new Promise((resolve, reject) => {
      const id = Math.random();
      worker ??= new Worker('./clerk');
      worker.addEventListener('message', ({ data }) => data.id === id && (data.message ? reject(new Error(data.message)) : resolve(data.result)));
      worker.postMessage([id, ...order]);
    });
    global.terminate = () => void (worker = worker?.terminate());`,
  'app/shipped.db': readFileSync(join(ROOT, 'tests/plugins/shipped.db')),
  'app/assets/data.json': '{"answer":42}',
  'app/assets/picture.png': readFileSync(join(ROOT, 'tests/plugins/picture.png')),
};

export const databaseApp = { ...appOf(DATABASE_FILES), mode: 'build' };
