<template>
  <Page>
    <ActionBar title="Routing" />
    <ScrollView>
      <StackLayout>
        <Card
          :name="soup.name"
          detail="Opened from the template"
          @tap="$navigateTo(Recipe, { props: { recipe: soup }, transition: { name: 'fade', duration: 210 } })"
        />
        <Card
          :name="salad.name"
          :color="salad.color"
          detail="Opened from a method, by platform"
          @tap="openSalad"
        />
        <StackLayout class="sheet">
          <Label :text="score ? `Rated ${score} of 3` : 'Not rated'" class="lead" />
          <Button text="Rate" class="key" @tap="ask({ fullscreen: false })" />
          <Button text="Rate in full screen" class="key" @tap="ask({ fullscreen: true })" />
        </StackLayout>
      </StackLayout>
    </ScrollView>
  </Page>
</template>

<script>
import { RECIPES } from '../recipes';
import Recipe from './Recipe';

const Verdict = {
  props: ['dish'],
  data: () => ({ scores: { Fair: 1, Good: 2, Great: 3 } }),
  template: `
    <FlexboxLayout testID="rating" class="paper" flexDirection="column" justifyContent="center" padding="16">
      <Label class="lead">How was {{ dish }}?</Label>
      <Button v-for="(score, word) in scores" :key="word" :text="word" class="key" @tap="$modal.close(score)" />
    </FlexboxLayout>`,
};

export default {
  data: () => ({ Recipe, soup: RECIPES[0], salad: RECIPES[1], score: 0 }),
  methods: {
    openSalad() {
      const transitionAndroid = { name: 'slideTop', duration: 310 };
      const transitioniOS = { name: 'slideBottom', duration: 320 };
      this.$navigateTo(Recipe, { props: { recipe: this.salad }, transitionAndroid, transitioniOS });
    },
    async ask(options) {
      this.score =
        (await this.$showModal(Verdict, { ...options, props: { dish: this.soup.name } })) || this.score;
    },
  },
};
</script>
