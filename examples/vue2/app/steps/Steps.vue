<template>
  <Page actionBarHidden="true">
    <GridLayout rows="*, auto">
      <Navigator defaultRoute="/chop" />
      <Label row="1" class="lead">At {{ $navigator.path }}</Label>
    </GridLayout>
  </Page>
</template>
