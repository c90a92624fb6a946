<script setup lang="ts">
import { Frame as CoreFrame } from '@nativescript/core';
import { $navigateTo, ref } from 'nativescript-vue';
import { TRAILS } from '../trails';
import Details from '../trails/Details.vue';

const inner = ref();

/** Each names the same Frame in another way. */
const FRAMES = {
  'By id': () => 'inner',
  'By ref': () => inner,
  'By instance': () => CoreFrame.getFrameById('inner'),
};

function show(frame: ReturnType<(typeof FRAMES)[keyof typeof FRAMES]>, index: number) {
  $navigateTo(Details, { frame, props: { trail: TRAILS[index + 1] } });
}
</script>

<template>
  <Page actionBarHidden="true">
    <GridLayout rows="*, auto" columns="2*, 2*, 3*">
      <ContentView colSpan="3">
        <Frame id="inner" ref="inner"><Details :trail="TRAILS[0]" /></Frame>
      </ContentView>
      <Button
        v-for="(frameOf, text, col) in FRAMES"
        :key="text"
        row="1"
        :col="col"
        :text="text"
        class="pill"
        padding="0"
        @tap="show(frameOf(), col)"
      />
    </GridLayout>
  </Page>
</template>
