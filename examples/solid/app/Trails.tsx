import type { View } from '@nativescript/core';
import { createRoot, createSignal } from 'solid-js';
import { useParams, useRouter } from 'solid-navigation';

const TRAILS = Array.from({ length: 200 }, (_, index) => `Trail ${index + 1}`);

export function Trails() {
  const router = useRouter();
  return (
    <>
      <actionbar title="Trails" />
      <listview
        items={TRAILS}
        on:itemTap={({ index }) => router.navigate('Trail', { params: { name: TRAILS[index] } })}
      >
        <itemtemplate
          on:createView={(event) => (event.view = <label class="entry" />)}
          on:itemLoading={({ view, item }) => (view.text = item)}
        />
      </listview>
    </>
  );
}

export function Trail() {
  const params = useParams();
  const [note, setNote] = createSignal('');

  const write = ({ object }: { object: View }) =>
    createRoot((dispose) => {
      const field = <textfield hint="Note" width="240" />;
      const sheet = (
        <stacklayout class="sheet" padding="16">
          {field}
          <button text="Keep" class="pill" on:tap={() => field.closeModal(setNote(field.text))} />
        </stacklayout>
      );
      object.showModal(sheet, { context: {}, closeCallback: dispose });
    });

  return (
    <>
      <actionbar title="Trail" />
      <stacklayout>
        <label text={params.name} testID="name" class="figure" />
        <label text={note()} testID="note" class="note" />
        <button text="Write a note" class="pill" on:tap={write} />
      </stacklayout>
    </>
  );
}
