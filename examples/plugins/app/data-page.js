import { openOrCreate } from '@nativescript-community/sqlite';
import { fromObject } from '@nativescript/core';

const database = openOrCreate('expenses.db');
const model = fromObject({
  totals: [],
  expense: { kind: 'Food', amount: '12' },
  metadata: {
    propertyAnnotations: [
      { name: 'kind', editor: 'SegmentedEditor', valuesProvider: ['Food', 'Rent', 'Travel'] },
      // Text, since a number's field leaves out a comma, and would take 1,5 for 15.
      {
        name: 'amount',
        editor: 'Text',
        validators: [
          {
            name: 'RegEx',
            params: { regEx: '\\d+([.,]\\d\\d?)?', errorMessage: 'Give an amount, such as 12.50.' },
          },
        ],
      },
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

export async function save({ object: { page } }) {
  if (!(await page.getViewById('form').validateAndCommitAll())) return;
  const { kind, amount } = model.expense;
  await database.execute('INSERT INTO expenses VALUES (?, ?)', [kind, Number(amount.replace(',', '.'))]);
  await showTotals();
}
