<template>
  <Page>
    <ActionBar :title="shown" />
    <GridLayout columns="*, *" rows="*, auto">
      <component :is="name" v-for="name in names" v-show="name === shown" :key="name" colSpan="2" />
      <Button
        v-for="(name, index) in names"
        :key="index"
        :text="'Show ' + name"
        row="1"
        :col="index"
        class="key"
        @tap="shown = name"
      />
    </GridLayout>
  </Page>
</template>

<script>
const Notes = {
  data: () => ({ text: 'Add the salt' }),
  template: `
    <StackLayout class="sheet">
      <TextField v-model="text" hint="Note" class="field" />
      <Label class="small" margin="8">{{ text.length }} letters</Label>
      <Button text="Clear" class="key" @tap="text = ''" />
    </StackLayout>`,
};

const Packing = {
  data: () => ({
    basket: [
      { name: 'Map', isIn: false },
      { name: 'Plates', isIn: true },
    ],
  }),
  template: `
    <StackLayout class="sheet">
      <DockLayout v-for="thing in basket" :key="thing.name" height="52">
        <Switch v-model="thing.isIn" dock="right" verticalAlignment="middle" :accessibilityLabel="thing.name" />
        <Label :text="thing.name" fontSize="16" />
      </DockLayout>
      <Label class="small">{{ basket.filter((thing) => thing.isIn).length }} packed</Label>
    </StackLayout>`,
};

export default {
  components: { Notes, Packing },
  data: () => ({ names: ['Notes', 'Packing'], shown: 'Notes' }),
};
</script>
