import type { View } from '@nativescript/core';
import { useState } from 'react';
import { ListView, NSVRoot, render, unmountComponentAtNode } from 'react-nativescript';

const TRAILS = Array.from({ length: 200 }, (_, index) => `Trail ${index + 1}`);

export function Trails({ navigation }) {
  return (
    <ListView
      items={TRAILS}
      cellFactory={(name: string) => <label text={name} className="entry" />}
      onItemTap={({ index }) => navigation.navigate('Trail', { name: TRAILS[index] })}
    />
  );
}

function Note() {
  const [text, setText] = useState('');
  return (
    <stackLayout className="sheet" padding={16}>
      <textField hint="Note" width={240} onTextChange={({ value }) => setText(value)} />
      <button text="Keep" className="pill" onTap={({ object }) => object.closeModal(text)} />
    </stackLayout>
  );
}

export function Trail({ route }) {
  const [note, setNote] = useState('');

  function write({ object }: { object: View }) {
    const root = new NSVRoot();
    render(<Note />, root, undefined, 'note');
    const closeCallback = (text = note) => {
      unmountComponentAtNode('note');
      setNote(text);
    };
    object.showModal(root.baseRef.nativeView, { context: {}, closeCallback });
  }

  return (
    <stackLayout>
      <label text={route.params.name} testID="name" className="figure" />
      <label text={note} testID="note" className="note" />
      <button text="Write a note" className="pill" onTap={write} />
    </stackLayout>
  );
}
