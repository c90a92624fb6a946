/** The to-do list. Another tab or page may have changed it, so each change is made to what is saved at that moment. */
import { ApplicationSettings, Observable } from '@nativescript/core';

export type Filter = 'all' | 'active' | 'done';

interface Saved {
  id: string;
  title: string;
  isDone: boolean;
}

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
  isDone = false;

  constructor(
    readonly id: string,
    readonly title: string,
  ) {
    super();
  }
}

/** A task that was saved without an id goes by its place, until the list is next saved. */
function load(): Saved[] {
  const saved: typeof SAMPLES = JSON.parse(ApplicationSettings.getString(SETTING, JSON.stringify(SAMPLES)));
  return saved.map((task, index) => ({ id: String(index), ...task }));
}

function change(edit: (tasks: Saved[]) => Saved[]): void {
  ApplicationSettings.setString(SETTING, JSON.stringify(edit(load())));
}

export class TodoModel extends Observable {
  draft = '';
  filter: Filter = 'all';
  shown: Todo[] = [];
  activeCount = 0;
  doneCount = 0;

  add(): void {
    const title = this.draft.trim();
    if (!title) return;
    const id = `${Date.now()}-${Math.random()}`;
    change((tasks) => [{ id, title, isDone: false }, ...tasks]);
    this.set('draft', '');
    if (this.filter === 'done') this.set('filter', 'all');
    this.show(id);
  }

  toggle({ id, isDone }: Todo): void {
    change((tasks) => tasks.map((task) => (task.id === id ? { ...task, isDone: !isDone } : task)));
    this.show();
  }

  remove({ id }: Todo): void {
    change((tasks) => tasks.filter((task) => task.id !== id));
    this.show();
  }

  clearCompleted(): void {
    change((tasks) => tasks.filter(({ isDone }) => !isDone));
    for (const todo of this.shown.filter(({ isDone }) => isDone)) {
      todo.set('isNew', false);
      todo.set('isLeaving', true);
    }
    this.count(load());
    setTimeout(() => this.show(), LEAVE_MS);
  }

  setFilter(filter: Filter): void {
    this.set('filter', filter);
    this.show();
  }

  /** Shows what is saved. A task that is shown already keeps its row, and only the one just added slides in. */
  show(addedId?: string): void {
    const tasks = load();
    const known = new Map(this.shown.map((todo) => [todo.id, todo]));
    const shown = tasks
      .filter(({ isDone }) => this.filter === 'all' || isDone === (this.filter === 'done'))
      .map(({ id, title, isDone }) => {
        const todo = known.get(id) ?? Object.assign(new Todo(id, title), { isNew: id === addedId });
        todo.set('isDone', isDone);
        return todo;
      });
    this.set('shown', shown);
    this.count(tasks);
  }

  private count(tasks: Saved[]): void {
    this.set('doneCount', tasks.filter(({ isDone }) => isDone).length);
    this.set('activeCount', tasks.length - this.doneCount);
  }
}
