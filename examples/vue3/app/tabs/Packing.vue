<script setup lang="ts">
import { reactive } from 'nativescript-vue';

const packed = reactive({ Map: false, Boots: true, Raincoat: false });
</script>

<template>
  <StackLayout class="p-4">
    <GridLayout
      v-for="(_, thing) in packed"
      :key="thing"
      columns="*, auto"
      class="bg-card mb-2 h-14 rounded-2xl px-4"
    >
      <Label :text="thing" class="text-base" />
      <Switch v-model="packed[thing]" col="1" verticalAlignment="middle" :accessibilityLabel="thing" />
    </GridLayout>
    <Label :text="`${Object.values(packed).filter(Boolean).length} packed`" class="text-muted m-3 text-sm" />
  </StackLayout>
</template>
