<Page cssFile="navigation/navigation.css">
  <ActionBar title="Split screen" />
  <GridLayout columns="*, *" padding="12 6">
    <Frame id="Warm" class="half" loaded="onFrameLoaded" />
    <Frame id="Cool" col="1" class="half" loaded="onFrameLoaded" />
  </GridLayout>
</Page>
