/** The to-do list, saved after every change. */
import { ApplicationSettings, Observable } from '@nativescript/core';

export type Filter = 'all' | 'active' | 'done';

const SETTING = 'todos';
/** As long as the stylesheet's `slide-out`. */
const LEAVE_MS = 500;
const SAMPLES = [
  { title: 'Open the showcase', isDone: true },
  { title: 'Tick this one off', isDone: false },
  { title: 'Swipe this one away', isDone: false },
];

export class Todo extends Observable {
  isNew = false;
  isLeaving = false;

  constructor(
    readonly title: string,
    public isDone: boolean,
  ) {
    super();
  }
}

function load(): Todo[] {
  const saved: typeof SAMPLES = JSON.parse(ApplicationSettings.getString(SETTING, JSON.stringify(SAMPLES)));
  return saved.map(({ title, isDone }) => new Todo(title, isDone));
}

export class TodoModel extends Observable {
  draft = '';
  filter: Filter = 'all';
  shown: Todo[] = [];
  activeCount = 0;
  doneCount = 0;
  private todos = load();

  constructor() {
    super();
    this.show();
  }

  add(): void {
    if (!this.draft.trim()) return;
    const todo = new Todo(this.draft.trim(), false);
    this.keep([todo, ...this.todos]);
    this.set('draft', '');
    if (this.filter === 'done') this.set('filter', 'all');
    this.show(todo);
  }

  toggle(todo: Todo): void {
    todo.set('isNew', false);
    todo.set('isDone', !todo.isDone);
    this.keep(this.todos);
    if (this.filter !== 'all') this.show();
  }

  remove(todo: Todo): void {
    this.keep(this.todos.filter((each) => each !== todo));
    this.show();
  }

  clearCompleted(): void {
    const done = this.todos.filter(({ isDone }) => isDone);
    this.keep(this.todos.filter(({ isDone }) => !isDone));
    for (const todo of done) todo.set('isLeaving', true);
    setTimeout(() => this.shown.some(({ isLeaving }) => isLeaving) && this.show(), LEAVE_MS);
  }

  setFilter(filter: Filter): void {
    this.set('filter', filter);
    this.show();
  }

  private keep(todos: Todo[]): void {
    ApplicationSettings.setString(
      SETTING,
      JSON.stringify(todos.map(({ title, isDone }) => ({ title, isDone }))),
    );
    this.todos = todos;
    this.count();
  }

  private count(): void {
    this.set('doneCount', this.todos.filter(({ isDone }) => isDone).length);
    this.set('activeCount', this.todos.length - this.doneCount);
  }

  /** A Repeater builds all its rows anew, and only the one just added should slide in. */
  private show(added?: Todo): void {
    const { todos, filter } = this;
    for (const todo of todos) todo.set('isNew', todo === added);
    this.set(
      'shown',
      todos.filter(({ isDone }) => filter === 'all' || isDone === (filter === 'done')),
    );
    this.count();
  }
}
