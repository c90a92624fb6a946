<script setup lang="ts">
const { color = '#0d7a53' } = defineProps<{ title: string; caption: string; color?: string }>();
</script>

<template>
  <GridLayout columns="auto, *" rows="*, *" class="bg-card mx-4 my-1 h-18 rounded-2xl px-4">
    <Label rowSpan="2" :text="title[0]" :backgroundColor="color" class="badge" accessibilityHidden="true" />
    <Label col="1" :text="title" class="align-bottom text-base font-semibold" />
    <Label col="1" row="1" :text="caption" class="text-muted align-top text-sm" />
  </GridLayout>
</template>

<style scoped>
.badge {
  width: 42;
  height: 42;
  margin-right: 14;
  border-radius: 14;
  color: white;
  font-size: 18;
  font-weight: bold;
  text-align: center;
}
</style>
