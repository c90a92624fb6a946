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

      <Label text="Limits, steps, sizes and colours" class="heading" textWrap="true" />
      <StackLayout class="card">
        <FlexboxLayout class="setting line">
          <StackLayout margin="4 0">
            <Label text="Temperature" class="title" />
            <Label text="16 to 28, in halves" class="caption" />
          </StackLayout>
          <kit:SnappingStepper class="warm" value="20.5" min="16" max="28" step="0.5" accessibilityLabel="Temperature" />
        </FlexboxLayout>
        <FlexboxLayout class="setting divided line">
          <StackLayout margin="4 0">
            <Label text="Guests" class="title" />
            <Label text="1 to 12" class="caption" />
          </StackLayout>
          <kit:SnappingStepper class="compact" value="{{ guests }}" min="1" max="12" countBackgroundColor="#0b7f74" accessibilityLabel="Guests" />
        </FlexboxLayout>
        <FlexboxLayout class="setting divided line">
          <StackLayout margin="4 0">
            <Label text="Rooms" class="title" />
            <Label text="At most the guests" class="caption" />
          </StackLayout>
          <kit:SnappingStepper class="compact" value="2" min="1" max="{{ guests }}" countBackgroundColor="#8a3ee0" accessibilityLabel="Rooms" />
        </FlexboxLayout>
      </StackLayout>
    </StackLayout>
  </ScrollView>
</Page>
