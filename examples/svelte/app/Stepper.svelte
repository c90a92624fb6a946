<script lang="ts">
  let value = 50;
  let changes = 0;
</script>

<page>
  <actionBar title="Stepper" />
  <stackLayout>
    <label testID="value" text={value} class="figure" />
    <label testID="changes" text="Changes: {changes}" class="note" />
    <snappingStepper testID="stepper" countBackgroundColor="#c43200" bind:value on:valueChange={() => changes++} />
  </stackLayout>
</page>
