import { expect, test } from '@playwright/test';
import { encode } from 'uqr';
import { describeAddresses } from './addresses.ts';

const local = ['http://localhost:5173/'];

test("a server on the network has a QR code of that address, with the code's light modules drawn", () => {
  const url = 'http://192.0.2.7:5173/';
  const rows = describeAddresses({ local, network: [url] }, false)
    .split('\n')
    .filter((row) => /[█▀▄]/.test(row))
    .map((row) => row.slice(2).split(''));
  const darkModules = rows.flatMap((row) =>
    ['█▀', '█▄'].map((light) => row.map((cell) => !light.includes(cell))),
  );
  const { data } = encode(url, { border: 2 });
  expect(darkModules.slice(0, data.length)).toEqual(data);
});

test('a server on loopback alone has none', () => {
  expect(describeAddresses({ local, network: [] }, false)).toBe('  Local:   http://localhost:5173/');
});
