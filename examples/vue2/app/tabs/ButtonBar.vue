<template>
  <Page actionBarHidden="true">
    <GridLayout columns="2*, 2*, 3*" rows="*, auto">
      <ContentView colSpan="3">
        <Frame id="stage" ref="stage"><Recipe :recipe="recipes[0]" /></Frame>
      </ContentView>
      <Button row="1" text="By id" class="key" @tap="show(1, 'stage')" />
      <Button row="1" col="1" text="By ref" class="key" @tap="show(2, $refs.stage)" />
      <Button row="1" col="2" text="By instance" class="key" @tap="show(3, $refs.stage.nativeView)" />
    </GridLayout>
  </Page>
</template>

<script>
import { RECIPES } from '../recipes';
import Recipe from '../recipes/Recipe';

export default {
  components: { Recipe },
  data: () => ({ recipes: RECIPES }),
  methods: {
    show(index, frame) {
      this.$navigateTo(Recipe, { frame, props: { recipe: RECIPES[index] } });
    },
  },
};
</script>
