<script setup lang="ts">
const { color = '#0d7a53' } = defineProps<{ title: string; caption: string; color?: string }>();
</script>

<template>
  <FlexboxLayout class="bg-card mx-4 my-1 items-center rounded-2xl px-2 py-4">
    <Label :text="title[0]" :backgroundColor="color" class="badge" accessibilityHidden="true" />
    <StackLayout class="mx-2">
      <Label :text="title" textWrap="true" class="text-base font-semibold" />
      <Label :text="caption" textWrap="true" class="text-muted text-sm" />
    </StackLayout>
  </FlexboxLayout>
</template>

<style scoped>
.badge {
  width: 42;
  height: 42;
  flex-shrink: 0;
  margin: 0 6;
  border-radius: 14;
  color: white;
  font-size: 18;
  font-weight: bold;
  text-align: center;
}
</style>
