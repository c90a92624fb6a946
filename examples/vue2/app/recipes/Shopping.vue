<template>
  <Page>
    <ActionBar title="Shopping" />
    <RadListView ref="list" for="thing in things" swipeActions="true" @itemSwipeProgressStarted="setLimits">
      <v-template name="header">
        <Label text="Swipe left on what you have bought." class="small" padding="14 20" />
      </v-template>
      <v-template>
        <Label :text="thing.name" class="thing" />
      </v-template>
      <v-template name="itemswipe">
        <GridLayout columns="*, auto" backgroundColor="#3f7d20">
          <Label
            id="bought"
            col="1"
            text="Bought"
            minWidth="100"
            padding="0 8"
            textAlignment="center"
            color="white"
            @tap="remove"
          />
        </GridLayout>
      </v-template>
    </RadListView>
  </Page>
</template>

<script>
export default {
  data: () => ({ things: ['Flour', 'Leeks', 'Lentils', 'Limes', 'Rice'].map((name) => ({ name })) }),
  methods: {
    setLimits({ data, swipeView }) {
      const right = swipeView.getViewById('bought').getMeasuredWidth();
      Object.assign(data.swipeLimits, { left: 0, right, threshold: right / 2 });
    },
    remove({ object }) {
      this.things.splice(this.things.indexOf(object.bindingContext), 1);
      this.$refs.list.notifySwipeToExecuteFinished();
    },
  },
};
</script>

<style scoped>
.thing {
  padding: 20;
  font-size: 16;
  background-color: var(--sheet);
}
</style>
