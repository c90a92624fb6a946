import { memo } from 'react';
import { FlatList, Pressable, StyleSheet, Text, View } from 'react-native';

const ROW_HEIGHT = 56;

export const styles = StyleSheet.create({
  row: { height: ROW_HEIGHT, paddingVertical: 8, paddingHorizontal: 16 },
  title: { fontSize: 16 },
  detail: { color: '#666666', fontSize: 13 },
  actions: { height: ROW_HEIGHT, flexDirection: 'row', justifyContent: 'space-between' },
  action: { width: 80, color: 'white', textAlign: 'center', lineHeight: ROW_HEIGHT },
  edit: { backgroundColor: '#3c4fe0' },
  delete: { backgroundColor: '#d62f3a' },
  front: { position: 'absolute', left: 0, right: 0, backgroundColor: 'white' },
});

const Row = memo(({ item, style }) => (
  <View style={[styles.row, style]}>
    <Text style={styles.title}>{item.title}</Text>
    <Text style={styles.detail}>{item.detail}</Text>
  </View>
));

export const TwoLayerRow = memo(({ item }) => (
  <View>
    <View style={styles.actions}>
      <Text style={[styles.action, styles.edit]}>Edit</Text>
      <Text style={[styles.action, styles.delete]}>Delete</Text>
    </View>
    <Row item={item} style={styles.front} />
  </View>
));

const getItemLayout = (_, index) => ({ length: ROW_HEIGHT, offset: ROW_HEIGHT * index, index });
const renderRow = ({ item }) => <Row item={item} />;

export function List({ items, onPress }) {
  const renderPressable = ({ item }) => (
    <Pressable onPress={() => onPress(item)}>
      <Row item={item} />
    </Pressable>
  );
  return (
    <FlatList data={items} getItemLayout={getItemLayout} renderItem={onPress ? renderPressable : renderRow} />
  );
}
