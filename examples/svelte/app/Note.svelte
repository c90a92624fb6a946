<script lang="ts">
  import { closeModal } from '@nativescript-community/svelte-native';

  let text = '';
</script>

<stackLayout class="sheet" padding="16">
  <textField hint="Note" width="240" bind:text />
  <button text="Keep" class="pill" on:tap={() => closeModal(text)} />
</stackLayout>
