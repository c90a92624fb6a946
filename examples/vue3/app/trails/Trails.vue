<script setup lang="ts">
import { $navigateTo, ref } from 'nativescript-vue';
import Entry from '../Entry.vue';
import { TRAILS } from '../trails';
import Details from './Details.vue';

const props = defineProps<{ title: string }>();
const opened = ref(0);

function open({ index }: { index: number }) {
  opened.value++;
  $navigateTo(Details, { frame: props.title, props: { trail: TRAILS[index] } });
}
</script>

<template>
  <Page>
    <ActionBar :title="`${title}: ${opened} opened`" />
    <ListView :items="TRAILS" separatorColor="transparent" @itemTap="open">
      <template #default="{ item }">
        <StackLayout><Entry :title="item.name" :caption="`${item.km} km`" :color="item.color" /></StackLayout>
      </template>
    </ListView>
  </Page>
</template>
