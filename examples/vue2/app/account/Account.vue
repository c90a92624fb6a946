<template>
  <Page>
    <ActionBar title="Account" />
    <StackLayout><router-view /></StackLayout>
  </Page>
</template>

<script>
import { router } from './router';

export default { router };
</script>
