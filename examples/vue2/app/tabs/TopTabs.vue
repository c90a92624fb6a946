<template>
  <Page actionBarHidden="true">
    <MDTabs v-model="selected">
      <MDTabStrip>
        <MDTabStripItem v-for="name in names" :key="name" :title="name" />
      </MDTabStrip>
      <MDTabContentItem v-for="name in names" :key="name">
        <Frame :id="name"><Cookbook :frame="name" /></Frame>
      </MDTabContentItem>
    </MDTabs>
  </Page>
</template>

<script>
import Cookbook from '../recipes/Cookbook';

export default { components: { Cookbook }, data: () => ({ names: ['Nearby', 'Saved'], selected: 0 }) };
</script>
