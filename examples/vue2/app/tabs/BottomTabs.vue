<template>
  <Page actionBarHidden="true">
    <MDBottomNavigation>
      <MDTabStrip>
        <MDTabStripItem><Label text="Nearby" /></MDTabStripItem>
        <MDTabStripItem><Label text="Saved" /></MDTabStripItem>
      </MDTabStrip>
      <MDTabContentItem
        ><Frame id="Nearby"><Cookbook frame="Nearby" /></Frame
      ></MDTabContentItem>
      <MDTabContentItem
        ><Frame id="Saved"><Cookbook frame="Saved" /></Frame
      ></MDTabContentItem>
    </MDBottomNavigation>
  </Page>
</template>

<script>
import Cookbook from '../recipes/Cookbook';

export default { components: { Cookbook } };
</script>
