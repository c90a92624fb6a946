import { Dialogs } from '@nativescript/core';
import { useState } from 'react';

const NAMES = ['Ada Example', 'Ben Sample', 'Cleo Placeholder', 'Dev Testcase'];
const ACTION = { minWidth: 88, padding: '0 8', borderWidth: 1, borderColor: 'transparent', color: 'white' };

export function People() {
  const [people, setPeople] = useState(NAMES.map((name, id) => ({ id, name })));
  const remove = (id: number) => setPeople((all) => all.filter((person) => person.id !== id));

  async function rename(id: number, defaultText: string) {
    const { result, text } = await Dialogs.prompt({ title: 'Name', defaultText, okButtonText: 'Save' });
    if (result) setPeople((all) => all.map((person) => (person.id === id ? { id, name: text } : person)));
  }

  return (
    <stackLayout>
      {people.map(({ id, name }) => (
        <swipeRow key={id} testID="row" fullSwipe="trailing" height="64" marginBottom={1}>
          <button
            swipeSide="leading"
            text="Edit"
            {...ACTION}
            backgroundColor="#00796b"
            onTap={() => rename(id, name)}
          />
          <button
            swipeSide="trailing"
            text="Delete"
            {...ACTION}
            backgroundColor="#c62828"
            onTap={() => remove(id)}
          />
          <label testID="front" text={name} className="entry" />
        </swipeRow>
      ))}
    </stackLayout>
  );
}
