import { BaseNavigationContainer } from '@react-navigation/core';
import { stackNavigatorFactory } from 'react-nativescript-navigation';
import { People } from './People';
import { Stepper } from './Stepper';
import { Trail, Trails } from './Trails';

const Stack = stackNavigatorFactory();

function Home({ navigation }) {
  return (
    <stackLayout paddingTop={12}>
      {['People', 'Stepper', 'Trails'].map((name) => (
        <button key={name} text={name} className="pill" onTap={() => navigation.navigate(name)} />
      ))}
    </stackLayout>
  );
}

export function Screens() {
  return (
    <BaseNavigationContainer>
      <Stack.Navigator screenOptions={{ headerShown: true }}>
        <Stack.Screen name="React example" component={Home} />
        <Stack.Screen name="People" component={People} />
        <Stack.Screen name="Stepper" component={Stepper} />
        <Stack.Screen name="Trails" component={Trails} />
        <Stack.Screen name="Trail" component={Trail} />
      </Stack.Navigator>
    </BaseNavigationContainer>
  );
}
