<template>
  <Page>
    <ActionBar :title="recipe.name" />
    <ScrollView>
      <StackLayout class="sheet" verticalAlignment="top">
        <Label class="time" :backgroundColor="recipe.color">{{ recipe.minutes }} min</Label>
        <Button text="Go back" class="key" @tap="$navigateBack()" />
      </StackLayout>
    </ScrollView>
  </Page>
</template>

<script>
export default { props: ['recipe'] };
</script>

<style scoped>
.time {
  margin: 8;
  height: 170;
  border-radius: 10;
  font-size: 40;
  font-weight: bold;
  text-align: center;
  color: white;
}
</style>
