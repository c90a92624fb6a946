import { openOrCreate } from '@nativescript-community/sqlite';
import { fromObject } from '@nativescript/core';

const database = openOrCreate('expenses.db');
const model = fromObject({
  totals: [],
  expense: { kind: 'Food', amount: 12 },
  metadata: {
    propertyAnnotations: [
      { name: 'kind', editor: 'SegmentedEditor', valuesProvider: ['Food', 'Rent', 'Travel'] },
    ],
  },
});

async function showTotals() {
  model.set('totals', await database.select('SELECT kind, sum(amount) AS total FROM expenses GROUP BY kind'));
}

export async function onNavigatingTo({ object: page }) {
  page.bindingContext = model;
  await database.execute("CREATE TABLE IF NOT EXISTS expenses AS SELECT 'Rent' AS kind, 40 AS amount");
  await showTotals();
}

export async function save() {
  await database.execute('INSERT INTO expenses VALUES (?, ?)', [model.expense.kind, model.expense.amount]);
  await showTotals();
}
