<template>
  <Page>
    <ActionBar title="Stepper" />
    <ScrollView>
      <StackLayout class="sheet">
        <Label testID="value" class="lead" fontSize="64">{{ portions }}</Label>
        <SnappingStepper
          testID="stepper"
          v-model="portions"
          accessibilityLabel="Portions"
          countBackgroundColor="#b4431a"
          @valueChange="times += 1"
        />
        <Label testID="changes" class="small" margin="16" textAlignment="center">Changes: {{ times }}</Label>
        <Button text="Set to 95" class="key" @tap="portions = 95" />
      </StackLayout>
    </ScrollView>
  </Page>
</template>

<script>
export default { data: () => ({ portions: 50, times: 0 }) };
</script>
