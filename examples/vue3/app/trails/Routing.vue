<script setup lang="ts">
import { $navigateTo, $showModal, ref } from 'nativescript-vue';
import Entry from '../Entry.vue';
import { TRAILS } from '../trails';
import Details from './Details.vue';
import { Rating } from './rating';

const [ridge, lake] = TRAILS;
const stars = ref<number>();

function openLake() {
  $navigateTo(Details, {
    props: { trail: lake },
    transitionAndroid: { name: 'slideTop', duration: 310 },
    transitioniOS: { name: 'slideBottom', duration: 320 },
  });
}

async function rate(fullscreen: boolean) {
  stars.value = (await $showModal(Rating, { props: { name: ridge.name }, fullscreen })) ?? stars.value;
}
</script>

<template>
  <Page>
    <ActionBar title="Routing" />
    <ScrollView>
      <StackLayout class="py-2">
        <Entry
          :title="ridge.name"
          caption="Opened from the template"
          @tap="
            $navigateTo(Details, { props: { trail: ridge }, transition: { name: 'fade', duration: 210 } })
          "
        />
        <Entry
          :title="lake.name"
          :color="lake.color"
          caption="Opened from a method, by platform"
          @tap="openLake"
        />
        <Label
          :text="stars ? `Rated ${stars} of 3` : 'Not rated'"
          class="mt-8 mb-2 text-center text-xl font-bold"
        />
        <Button text="Rate" class="pill" horizontalAlignment="center" @tap="rate(false)" />
        <Button text="Rate in full screen" class="pill" horizontalAlignment="center" @tap="rate(true)" />
      </StackLayout>
    </ScrollView>
  </Page>
</template>
