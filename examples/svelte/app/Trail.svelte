<script lang="ts">
  import { showModal } from '@nativescript-community/svelte-native';
  import { fade } from '@nativescript-community/svelte-native/transitions';
  import Note from './Note.svelte';

  export let name: string;
  let note = '';

  async function write() {
    note = (await showModal<string>({ page: Note })) ?? note;
  }
</script>

<page>
  <actionBar title="Trail" />
  <stackLayout>
    <label text={name} testID="name" class="figure" />
    {#if note}
      <label text={note} testID="note" class="note" transition:fade={{ duration: 200 }} />
    {/if}
    <button text="Write a note" class="pill" on:tap={write} />
  </stackLayout>
</page>
