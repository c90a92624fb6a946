<script setup lang="ts">
import { $navigateTo, ref } from 'nativescript-vue';
import Entry from './Entry.vue';
import { SCREENS } from './screens';

const drawer = ref();

function open({ component, props }: (typeof SCREENS)[number]) {
  drawer.value.nativeView.closeDrawer();
  $navigateTo(component, { frame: 'main', props });
}
</script>

<template>
  <RadSideDrawer ref="drawer">
    <StackLayout ~drawerContent class="ground">
      <Label text="Trails" class="bg-emerald-800 mb-2 px-6 pt-16 pb-5 text-2xl font-bold text-white" />
      <Label
        v-for="screen in SCREENS"
        :key="screen.title"
        :text="screen.title"
        class="h-12 px-6 text-base"
        @tap="open(screen)"
      />
    </StackLayout>
    <Frame ~mainContent id="main">
      <Page>
        <ActionBar title="Trails in Vue 3">
          <ActionItem text="Menu" ios.position="right" @tap="drawer.nativeView.showDrawer()" />
        </ActionBar>
        <ScrollView>
          <StackLayout class="py-2">
            <Entry
              v-for="screen in SCREENS"
              :key="screen.title"
              :title="screen.title"
              :caption="screen.about"
              @tap="open(screen)"
            />
          </StackLayout>
        </ScrollView>
      </Page>
    </Frame>
  </RadSideDrawer>
</template>
