import { useState } from 'react';
import { AppRegistry, ScrollView } from 'react-native';
import { makeItems } from '../../items.js';
import { List, TwoLayerRow } from '../rows.jsx';

let prepared = [];

function App() {
  const [items, setItems] = useState([]);
  globalThis.bench = {
    prepare(count) {
      prepared = makeItems(count);
    },
    show: () => setItems(prepared),
    makeChangeable() {},
    rename: (index, title) => setItems(items.with(index, { ...items[index], title })),
  };
  if (location.search === '?list') return <List items={items} />;
  return (
    <ScrollView>
      {items.map((item) => (
        <TwoLayerRow key={item.id} item={item} />
      ))}
    </ScrollView>
  );
}

AppRegistry.registerComponent('App', () => App);
AppRegistry.runApplication('App', { rootTag: document.getElementById('root') });
