<script lang="ts">
  import { navigate } from '@nativescript-community/svelte-native';
  import { Template } from '@nativescript-community/svelte-native/components';
  import Trail from './Trail.svelte';

  const trails = Array.from({ length: 200 }, (_, index) => `Trail ${index + 1}`);
</script>

<page>
  <actionBar title="Trails" />
  <listView items={trails} on:itemTap={({ index }) => navigate({ page: Trail, props: { name: trails[index] } })}>
    <Template let:item>
      <label text={item} class="entry" />
    </Template>
  </listView>
</page>
