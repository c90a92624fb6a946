/** A list of sample contacts that can be renamed, starred, deleted and brought back. */
import { Dialogs, Observable, ObservableArray } from '@nativescript/core';

const SAMPLES = [
  ['Ada Example', '#6d4aff'],
  ['Ben Sample', '#1f6fde'],
  ['Cleo Placeholder', '#0b7f74'],
  ['Dev Testcase', '#c2410c'],
  ['Eve Mockup', '#d6336c'],
  ['Finn Fixture', '#7a5c00'],
  ['Gia Specimen', '#8a3ee0'],
  ['Hal Dummy', '#0e7490'],
  ['Ida Template', '#3f7d20'],
  ['Jon Standin', '#b4236f'],
  ['Kim Lorem', '#3c4fe0'],
  ['Leo Ipsum', '#a14a12'],
];

export class Person extends Observable {
  readonly email: string;
  initials = '';
  isStarred = false;

  constructor(
    public name: string,
    readonly color: string,
  ) {
    super();
    this.email = `${name.split(' ')[0].toLowerCase()}@example.com`;
    this.rename(name);
  }

  rename(name: string): void {
    const initials = name.split(/\s+/, 2).map(([first]) => first);
    this.set('name', name);
    this.set('initials', initials.join('').toUpperCase());
  }
}

export class PeopleModel extends Observable {
  readonly people = new ObservableArray(SAMPLES.map(([name, color]) => new Person(name, color)));
  /** Says who was deleted last, while that can be undone. */
  notice = '';
  private readonly deleted: { person: Person; index: number }[] = [];

  async edit(person: Person): Promise<void> {
    const { result, text } = await Dialogs.prompt({
      title: 'Edit name',
      defaultText: person.name,
      okButtonText: 'Save',
      cancelButtonText: 'Cancel',
    });
    if (result && text.trim()) person.rename(text.trim());
  }

  remove(person: Person): void {
    const index = this.people.indexOf(person);
    if (index < 0) return;
    this.deleted.push({ person, index });
    this.people.splice(index, 1);
    this.announce();
  }

  undo(): void {
    const last = this.deleted.pop();
    if (last) this.people.splice(last.index, 0, last.person);
    this.announce();
  }

  private announce(): void {
    const last = this.deleted[this.deleted.length - 1];
    this.set('notice', last ? `Deleted ${last.person.name}` : '');
  }
}
