import { fromObject, Observable, ObservableArray } from '@nativescript/core';

export type Article = Observable & { title: string; isRead: boolean };

const TOPICS = {
  Nature: '#2b7a2e',
  Design: '#9333c9',
  Science: '#1f6fde',
  Food: '#c2410c',
  Travel: '#0b7f74',
};

/** Sample data: no such articles exist. */
const SAMPLES: [title: string, topic: keyof typeof TOPICS, minutes: number][] = [
  ['How moss finds water', 'Nature', 6],
  ['The quiet craft of signposts', 'Design', 9],
  ['Why the sky is not violet', 'Science', 4],
  ['A week of bread from one bowl of starter', 'Food', 12],
  ['Night trains, and how to sleep on them', 'Travel', 8],
  ['What a tide table tells you', 'Nature', 5],
  ['Twelve kinds of door handle', 'Design', 7],
  ['Weighing a mountain with a pendulum', 'Science', 14],
  ['Soup for a cold evening', 'Food', 3],
  ['Walking a river from its source', 'Travel', 11],
  ['The long memory of crows', 'Nature', 10],
  ['Paper sizes and the root of two', 'Design', 6],
];

const HINTS = [
  'Swipe a row until it stays open, then tap the action.',
  'Swipe a row past a third of its width, and let go.',
  'The action stretches with your finger. Let go, then tap it.',
];

export enum SwipeStyle {
  Tap,
  Release,
  Stretch,
}

export class ReadingModel extends Observable {
  readonly articles = new ObservableArray<Article>();
  style = SwipeStyle.Tap;
  hint = HINTS[this.style];
  summary = '';

  constructor() {
    super();
    this.restore();
  }

  choose(style: SwipeStyle): void {
    this.set('style', style);
    this.set('hint', HINTS[style]);
  }

  restore(): void {
    const articles = SAMPLES.map(([title, topic, minutes]) =>
      fromObject({ title, topic, minutes, color: TOPICS[topic], isRead: false }),
    );
    this.articles.splice(0, this.articles.length, ...(articles as Article[]));
    this.summarize();
  }

  toggleRead(article: Article): void {
    article.set('isRead', !article.isRead);
    this.summarize();
  }

  remove(article: Article): void {
    const index = this.articles.indexOf(article);
    if (index >= 0) this.articles.splice(index, 1);
    this.summarize();
  }

  private summarize(): void {
    const unread = this.articles.filter((article) => !article.isRead).length;
    this.set(
      'summary',
      `${unread} unread of ${this.articles.length}. Hold a row to move it; pull down to start again.`,
    );
  }
}
