<script setup lang="ts">
import { ref } from 'nativescript-vue';

const note = ref('Bring water');
</script>

<template>
  <StackLayout class="p-4">
    <TextField v-model="note" hint="Note" class="bg-card h-14 rounded-2xl px-4 text-base" />
    <Label :text="`${note.length} letters`" class="text-muted m-3 text-sm" />
    <Button text="Clear" class="pill" horizontalAlignment="left" @tap="note = ''" />
  </StackLayout>
</template>
