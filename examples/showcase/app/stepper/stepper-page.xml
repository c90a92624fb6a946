<Page xmlns:kit="nsweb/kit" navigatingTo="onNavigatingTo">
  <ActionBar title="Snapping stepper" />
  <ScrollView>
    <StackLayout class="content">
      <StackLayout class="card stage">
        <Label testID="value" text="{{ volume }}" class="figure" />
        <Label testID="changes" text="{{ 'Changes: ' + changes }}" class="caption" horizontalAlignment="center" />
        <Progress value="{{ volume }}" class="level" accessibilityLabel="Volume level" />
        <kit:SnappingStepper testID="stepper" value="{{ volume }}" valueChange="onVolumeChange" accessibilityLabel="Volume" />
        <Label text="Tap a side to step, hold it to race, or drag the count and let it snap back." class="caption advice" textWrap="true" />
        <Button text="Set to 95" class="primary" horizontalAlignment="center" tap="onPreset" />
      </StackLayout>

      <Label text="Limits, steps, sizes and colours" class="heading" />
      <StackLayout class="card">
        <GridLayout columns="*, auto" rows="*, *" class="setting">
          <Label text="Temperature" class="title" verticalAlignment="bottom" />
          <Label row="1" text="16 to 28, in halves" class="caption" verticalAlignment="top" />
          <kit:SnappingStepper col="1" rowSpan="2" class="warm" value="20.5" min="16" max="28" step="0.5" accessibilityLabel="Temperature" />
        </GridLayout>
        <GridLayout columns="*, auto" rows="*, *" class="setting divided">
          <Label text="Guests" class="title" verticalAlignment="bottom" />
          <Label row="1" text="1 to 12" class="caption" verticalAlignment="top" />
          <kit:SnappingStepper col="1" rowSpan="2" class="compact" value="{{ guests }}" min="1" max="12" countBackgroundColor="#0b7f74" accessibilityLabel="Guests" />
        </GridLayout>
        <GridLayout columns="*, auto" rows="*, *" class="setting divided">
          <Label text="Rooms" class="title" verticalAlignment="bottom" />
          <Label row="1" text="No more than the guests" class="caption" verticalAlignment="top" />
          <kit:SnappingStepper col="1" rowSpan="2" class="compact" value="2" min="1" max="{{ guests }}" countBackgroundColor="#8a3ee0" accessibilityLabel="Rooms" />
        </GridLayout>
      </StackLayout>
    </StackLayout>
  </ScrollView>
</Page>
