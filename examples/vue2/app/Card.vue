<template>
  <StackLayout class="card" :borderColor="color" v-on="$listeners">
    <Label :text="name" class="name" />
    <Label :text="detail" class="small" />
  </StackLayout>
</template>

<script>
export default { props: { name: String, detail: String, color: { default: '#b4431a' } } };
</script>

<style scoped>
.card {
  margin: 4 16;
  padding: 14 16;
  border-left-width: 5;
  border-radius: 4 12 12 4;
  background-color: var(--sheet);
}

.name {
  font-size: 16;
  font-weight: 600;
}
</style>
