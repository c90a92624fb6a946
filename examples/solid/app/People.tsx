import { Dialogs } from '@nativescript/core';
import { createSignal, For } from 'solid-js';

function Action(props: { color: string; [name: string]: unknown }) {
  return (
    <button
      {...props}
      padding="0 8"
      minWidth="88"
      borderWidth="1"
      borderColor="transparent"
      color="white"
      backgroundColor={props.color}
    />
  );
}

function Person(props: { name: string; onDelete: () => void }) {
  const [name, setName] = createSignal(props.name);

  async function rename() {
    const answer = await Dialogs.prompt({ title: 'Name', defaultText: name(), okButtonText: 'Save' });
    if (answer.result) setName(answer.text);
  }

  return (
    <swiperow testID="row" fullSwipe="trailing" height="64" marginBottom="1">
      <Action swipeSide="leading" text="Edit" color="#00796b" on:tap={rename} />
      <Action swipeSide="trailing" text="Delete" color="#c62828" on:tap={props.onDelete} />
      <label testID="front" text={name()} class="entry" />
    </swiperow>
  );
}

export function People() {
  const [names, setNames] = createSignal(['Ada Example', 'Ben Sample', 'Cleo Placeholder', 'Dev Testcase']);
  return (
    <>
      <actionbar title="People" />
      <stacklayout>
        <For each={names()}>
          {(name) => (
            <Person name={name} onDelete={() => setNames(names().filter((other) => other !== name))} />
          )}
        </For>
      </stacklayout>
    </>
  );
}
