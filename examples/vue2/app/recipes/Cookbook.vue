<template>
  <Page>
    <ActionBar :title="`${frame}: ${count} opened`" />
    <ListView for="recipe in recipes" separatorColor="transparent" @itemTap="show">
      <v-template if="recipe.minutes <= 25">
        <StackLayout><Card :name="recipe.name" :color="recipe.color" detail="A quick one" /></StackLayout>
      </v-template>
      <v-template>
        <StackLayout
          ><Card :name="recipe.name" :color="recipe.color" :detail="`${recipe.minutes} minutes`"
        /></StackLayout>
      </v-template>
    </ListView>
  </Page>
</template>

<script>
import { RECIPES } from '../recipes';
import Recipe from './Recipe';

export default {
  props: ['frame'],
  data: () => ({ recipes: RECIPES, count: 0 }),
  methods: {
    show({ item }) {
      this.count += 1;
      this.$navigateTo(Recipe, { frame: this.frame, props: { recipe: item } });
    },
  },
};
</script>
