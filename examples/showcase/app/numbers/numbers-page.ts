import type { EventData, ListView, Page, View } from '@nativescript/core';

const COUNT = 100_000;

interface Entry {
  label: string;
  factors: string;
  isPrime: boolean;
}

function factorsOf(number: number): number[] {
  for (let divisor = 2; divisor * divisor <= number; divisor++) {
    if (number % divisor === 0) return [divisor, ...factorsOf(number / divisor)];
  }
  return [number];
}

function entryFor(number: number): Entry {
  const factors = factorsOf(number);
  const isPrime = number > 1 && factors.length === 1;
  return { label: number.toLocaleString('en'), factors: factors.join(' × '), isPrime };
}

export function onNavigatingTo(args: EventData): void {
  // An item source: each entry is worked out when its row comes near the screen.
  const numbers = { length: COUNT, getItem: (index: number) => entryFor(index + 1) };
  (args.object as Page).bindingContext ??= { numbers };
}

export function selectTemplate(entry: Entry): string {
  return entry.isPrime ? 'prime' : 'composite';
}

function jumpTo(index: number): (args: EventData) => void {
  return (args) => (args.object as View).page.getViewById<ListView>('numbers').scrollToIndexAnimated(index);
}

export const onFirst = jumpTo(0);
export const onMiddle = jumpTo(COUNT / 2 - 1);
export const onLast = jumpTo(COUNT - 1);
