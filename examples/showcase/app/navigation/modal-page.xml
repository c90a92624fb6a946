<Page navigatingTo="onNavigatingTo" cssFile="navigation/navigation.css">
  <ActionBar title="Modal" />
  <GridLayout rows="*, auto, auto" class="content">
    <GridLayout class="poster" backgroundColor="{{ swatch.hex }}">
      <StackLayout verticalAlignment="bottom">
        <Label testID="picked" text="{{ swatch.name }}" class="poster-name" accessibilityLiveRegion="polite" />
        <Label text="{{ swatch.hex }}" fontSize="15" />
      </StackLayout>
    </GridLayout>
    <Button row="1" text="Pick a colour" class="primary" margin="16 0 10" tap="onPick" />
    <GridLayout row="2" columns="*, 10, *">
      <Button text="Full screen" class="secondary" tap="onPickFullScreen" />
      <Button col="2" text="Rename" class="secondary" tap="onRename" />
    </GridLayout>
  </GridLayout>
</Page>
