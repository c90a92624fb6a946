<script setup lang="ts">
import { shallowRef } from 'nativescript-vue';
import Notes from './Notes.vue';
import Packing from './Packing.vue';

const TABS = [
  { title: 'Notes', component: Notes },
  { title: 'Packing', component: Packing },
];
const current = shallowRef(TABS[0]);
</script>

<template>
  <Page>
    <ActionBar :title="current.title" />
    <GridLayout rows="*, auto" columns="*, *">
      <component
        :is="tab.component"
        v-for="tab in TABS"
        v-show="tab === current"
        :key="tab.title"
        colSpan="2"
      />
      <Button
        v-for="(tab, col) in TABS"
        :key="col"
        row="1"
        :col="col"
        :text="`Show ${tab.title}`"
        class="pill"
        @tap="current = tab"
      />
    </GridLayout>
  </Page>
</template>
