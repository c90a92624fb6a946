<script setup lang="ts">
import type { Trail } from '../trails';

defineProps<{ trail: Trail }>();
</script>

<template>
  <Page>
    <ActionBar :title="trail.name" />
    <ScrollView>
      <StackLayout>
        <Label
          :text="`${trail.km} km`"
          :backgroundColor="trail.color"
          class="m-4 h-48 rounded-3xl text-center text-6xl font-bold text-white"
        />
        <Button text="Go back" class="pill" horizontalAlignment="center" @tap="$navigateBack()" />
      </StackLayout>
    </ScrollView>
  </Page>
</template>
