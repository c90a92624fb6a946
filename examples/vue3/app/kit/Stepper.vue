<script setup lang="ts">
import { ref } from 'nativescript-vue';

const distance = ref(50);
const changes = ref(0);
</script>

<template>
  <Page>
    <ActionBar title="Stepper" />
    <ScrollView>
      <StackLayout class="bg-card m-4 rounded-3xl p-6 align-top">
        <Label testID="value" :text="distance" class="text-accent text-center text-7xl font-bold" />
        <Label testID="changes" :text="`Changes: ${changes}`" class="text-muted mb-6 text-center text-sm" />
        <SnappingStepper
          v-model="distance"
          testID="stepper"
          countBackgroundColor="#0d7a53"
          accessibilityLabel="Distance"
          @valueChange="changes++"
        />
        <Button
          text="Set to 95"
          class="pill"
          marginTop="24"
          horizontalAlignment="center"
          @tap="distance = 95"
        />
      </StackLayout>
    </ScrollView>
  </Page>
</template>
