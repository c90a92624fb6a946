<template>
  <RadSideDrawer ref="drawer">
    <StackLayout ~drawerContent class="paper">
      <Label text="Recipes" class="banner" />
      <Label v-for="(screen, title) in screens" :key="title" :text="title" class="link" @tap="go(screen)" />
    </StackLayout>
    <Frame ~mainContent>
      <Page>
        <ActionBar title="Recipes in Vue 2">
          <ActionItem text="Menu" ios.position="right" @tap="$refs.drawer.showDrawer()" />
        </ActionBar>
        <ScrollView>
          <StackLayout>
            <Card
              v-for="(screen, title) in screens"
              :key="title"
              :name="title"
              :detail="screen.detail"
              @tap="go(screen)"
            />
          </StackLayout>
        </ScrollView>
      </Page>
    </Frame>
  </RadSideDrawer>
</template>

<script>
import Account from './account/Account';
import Guests from './kit/Guests';
import Portions from './kit/Portions';
import Routing from './recipes/Routing';
import Shopping from './recipes/Shopping';
import Steps from './steps/Steps';
import BottomTabs from './tabs/BottomTabs';
import ButtonBar from './tabs/ButtonBar';
import ByHand from './tabs/ByHand';
import TopTabs from './tabs/TopTabs';

const screens = Object.freeze({
  Routing: { page: Routing, detail: '$navigateTo and $showModal' },
  'Bottom navigation': { page: BottomTabs, detail: 'Each tab keeps its place' },
  'Top tabs': { page: TopTabs, detail: 'Swipe between two Frames' },
  'Tabs by hand': { page: ByHand, detail: '<component :is> with v-show' },
  'Button bar': { page: ButtonBar, detail: 'Three ways to name a Frame' },
  'Named routes': { page: Steps, detail: 'nativescript-vue-navigator' },
  Account: { page: Account, detail: "vue-router's beforeEach" },
  Shopping: { page: Shopping, detail: 'RadListView, with swipe actions' },
  People: { page: Guests, detail: 'SwipeRow, from the kit' },
  Stepper: { page: Portions, detail: 'SnappingStepper, from the kit' },
});

export default {
  data: () => ({ screens }),
  methods: {
    go({ page }) {
      this.$refs.drawer.closeDrawer();
      this.$navigateTo(page);
    },
  },
};
</script>

<style scoped lang="scss">
@use 'palette';

.banner {
  padding: 64 24 20;
  font-size: 24;
  font-weight: bold;
  color: white;
  background-color: palette.$brand;
}

.link {
  padding: 14 24;
  font-size: 16;
}
</style>
