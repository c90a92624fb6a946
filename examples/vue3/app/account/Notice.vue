<script setup lang="ts">
defineProps<{ text: string; button: string; to: string }>();
</script>

<template>
  <StackLayout class="bg-card rounded-3xl p-6 align-top">
    <Label :text="text" textWrap="true" class="mb-4 text-center text-xl font-bold" />
    <Button :text="button" class="pill" @tap="$router.push(to)" />
  </StackLayout>
</template>
