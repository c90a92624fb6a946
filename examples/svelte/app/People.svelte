<script lang="ts">
  import { Dialogs } from '@nativescript/core';

  let people = ['Ada Example', 'Ben Sample', 'Cleo Placeholder', 'Dev Testcase'].map((name) => ({ name }));

  async function rename(person: { name: string }) {
    const { result, text } = await Dialogs.prompt({ title: 'Name', defaultText: person.name, okButtonText: 'Save' });
    if (result) people = people.map((other) => (other === person ? { name: text } : other));
  }
</script>

<page>
  <actionBar title="People" />
  <stackLayout>
    {#each people as person (person)}
      <swipeRow testID="row" fullSwipe="trailing" height="64" marginBottom="1">
        <button swipeSide="leading" text="Edit" on:tap={() => rename(person)} />
        <button
          swipeSide="trailing"
          text="Delete"
          class="grave"
          on:tap={() => (people = people.filter((other) => other !== person))}
        />
        <label testID="front" text={person.name} class="entry" />
      </swipeRow>
    {/each}
  </stackLayout>
</page>

<style lang="scss">
  button {
    min-width: 88;
    padding: 0 8;
    border-width: 1;
    border-color: transparent;
    background-color: #00796b;
    color: white;

    &.grave {
      background-color: #c62828;
    }
  }
</style>
