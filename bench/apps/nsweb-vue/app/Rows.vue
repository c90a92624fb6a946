<script setup>
import { shallowRef } from 'nativescript-vue';
import { makeItems } from '../../items.js';

const items = shallowRef([]);
let prepared = [];

globalThis.bench = {
  prepare: (count) => void (prepared = makeItems(count)),
  show: () => void (items.value = prepared),
};
</script>

<template>
  <ScrollView>
    <StackLayout>
      <AbsoluteLayout v-for="item in items" :key="item.id">
        <GridLayout columns="80, *, 80" class="layer">
          <Label text="Edit" class="action edit" />
          <Label text="Delete" col="2" class="action delete" />
        </GridLayout>
        <StackLayout class="layer row front">
          <Label :text="item.title" class="title" />
          <Label :text="item.detail" class="detail" />
        </StackLayout>
      </AbsoluteLayout>
    </StackLayout>
  </ScrollView>
</template>
