import { expect, test } from '@playwright/test';
import { decodeText } from './read-text.ts';

const TEXT = '<Label text="café “€”" />';
const utf16 = (text) => Buffer.from(text, 'utf16le');
const windows1252 = (text) =>
  Buffer.from(text.replace('“', '\x93').replace('€', '\x80').replace('”', '\x94'), 'latin1');

test('Unicode is read with a byte-order mark or without', () => {
  for (const mark of ['', '\ufeff']) {
    for (const bytes of [Buffer.from(mark + TEXT), utf16(mark + TEXT), utf16(mark + TEXT).swap16()])
      expect(decodeText(bytes, 'a.xml')).toBe(TEXT);
  }
  expect(decodeText(Buffer.alloc(0), 'a.css')).toBe('');
});

test('a declared encoding is used, unless the file has since been converted to UTF-8', () => {
  for (const head of ['<?xml version="1.0" encoding="windows-1252"?>', '@charset "windows-1252";']) {
    expect(decodeText(windows1252(head + TEXT), 'a')).toBe(head + TEXT);
    expect(decodeText(Buffer.from(head + TEXT), 'a')).toBe(head + TEXT);
  }
});

test('an encoding that is undeclared or unknown is refused, with the remedy', () => {
  expect(() => decodeText(windows1252(`\n\n${TEXT}`), 'a.xml')).toThrow(
    /^a.xml:3: .*not UTF-8.*Save it as UTF-8/,
  );
  expect(() => decodeText(windows1252(`@charset "runes";${TEXT}`), 'a.css')).toThrow(
    /runes\. Save it as UTF-8/,
  );
  expect(() => decodeText(Buffer.from([0xff, 0xfe, 0, 0, 65, 0, 0, 0]), 'a.ts')).toThrow(/utf-32/);
});
