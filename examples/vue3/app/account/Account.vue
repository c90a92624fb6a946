<template>
  <Page>
    <ActionBar title="Account" />
    <GridLayout class="p-6"><RouterView /></GridLayout>
  </Page>
</template>
