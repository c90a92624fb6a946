import { For } from 'solid-js';
import { Route, StackRouter, useRouter } from 'solid-navigation';
import { People } from './People';
import { Stepper } from './Stepper';
import { Trail, Trails } from './Trails';

function Home() {
  const router = useRouter();
  return (
    <>
      <actionbar title="Solid example" />
      <stacklayout paddingTop="12">
        <For each={['People', 'Stepper', 'Trails']}>
          {(name) => <button text={name} class="pill" on:tap={() => router.navigate(name)} />}
        </For>
      </stacklayout>
    </>
  );
}

export function Screens() {
  return (
    <StackRouter initialRouteName="Home">
      <Route name="Home" component={Home} />
      <Route name="People" component={People} />
      <Route name="Stepper" component={Stepper} />
      <Route name="Trails" component={Trails} />
      <Route name="Trail" component={Trail} />
    </StackRouter>
  );
}
