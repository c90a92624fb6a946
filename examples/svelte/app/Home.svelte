<script lang="ts">
  import { navigate } from '@nativescript-community/svelte-native';
  import People from './People.svelte';
  import Stepper from './Stepper.svelte';
  import Trails from './Trails.svelte';
</script>

<page>
  <actionBar title="Svelte example" />
  <stackLayout paddingTop="12">
    {#each Object.entries({ People, Stepper, Trails }) as [title, page]}
      <button text={title} class="pill" on:tap={() => navigate({ page })} />
    {/each}
  </stackLayout>
</page>
