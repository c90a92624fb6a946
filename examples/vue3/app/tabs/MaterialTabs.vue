<script setup lang="ts">
import Trails from '../trails/Trails.vue';

defineProps<{ isOnTop?: boolean }>();
const TITLES = ['Nearby', 'Saved'];
</script>

<template>
  <Page actionBarHidden="true">
    <component :is="isOnTop ? 'MDTabs' : 'MDBottomNavigation'">
      <MDTabStrip>
        <MDTabStripItem v-for="title in TITLES" :key="title" :title="title" />
      </MDTabStrip>
      <MDTabContentItem v-for="title in TITLES" :key="title">
        <Frame :id="title"><Trails :title="title" /></Frame>
      </MDTabContentItem>
    </component>
  </Page>
</template>
