import { NavigationContainer } from '@react-navigation/native';
import { createNativeStackNavigator } from '@react-navigation/native-stack';
import { AppRegistry, Text, View } from 'react-native';
import { makeItems } from '../../items.js';
import { List, styles } from '../rows.jsx';

const Stack = createNativeStackNavigator();
const items = makeItems(100);

function ListScreen({ navigation }) {
  return <List items={items} onPress={(item) => navigation.navigate('Detail', item)} />;
}

function DetailScreen({ route }) {
  return (
    <View style={styles.row}>
      <Text style={styles.title}>Opened</Text>
      <Text style={styles.detail}>{route.params.detail}</Text>
    </View>
  );
}

function App() {
  return (
    <NavigationContainer>
      <Stack.Navigator>
        <Stack.Screen name="Items" component={ListScreen} />
        <Stack.Screen name="Detail" component={DetailScreen} />
      </Stack.Navigator>
    </NavigationContainer>
  );
}

AppRegistry.registerComponent('App', () => App);
AppRegistry.runApplication('App', { rootTag: document.getElementById('root') });
