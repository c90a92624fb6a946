<script setup lang="ts">
import { Dialogs } from '@nativescript/core';
import { reactive } from 'nativescript-vue';

const NAMES = ['Ada Example', 'Ben Sample', 'Cleo Placeholder', 'Dev Testcase', 'Eve Specimen'];
const people = reactive(NAMES.map((name, id) => ({ id, name })));

async function edit(person: { name: string }) {
  const answer = await Dialogs.prompt({
    title: 'Name',
    defaultText: person.name,
    okButtonText: 'Save',
    cancelButtonText: 'Cancel',
  });
  if (answer.result) person.name = answer.text;
}
</script>

<template>
  <Page>
    <ActionBar title="People" />
    <ScrollView
      ><StackLayout>
        <SwipeRow
          v-for="(person, index) in people"
          :key="person.id"
          testID="row"
          fullSwipe="trailing"
          marginBottom="1"
        >
          <Button swipeSide="leading" text="Edit" class="min-w-20 bg-sky-700" @tap="edit(person)" />
          <Button
            swipeSide="trailing"
            text="Delete"
            class="min-w-24 bg-red-700"
            @tap="people.splice(index, 1)"
          />
          <Label testID="front" :text="person.name" class="bg-card h-16 px-5 text-base" />
        </SwipeRow> </StackLayout
    ></ScrollView>
  </Page>
</template>

<style scoped>
Button {
  padding: 0 8;
  border-width: 1;
  border-color: transparent;
  color: white;
}
</style>
