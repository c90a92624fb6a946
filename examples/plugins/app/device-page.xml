<Page xmlns:maps="nativescript-google-maps-sdk" navigatingTo="onNavigatingTo">
  <ActionBar title="Device" />
  <GridLayout rows="*, auto">
    <maps:MapView id="map" latitude="{{ latitude }}" longitude="{{ longitude }}" zoom="11" />
    <StackLayout row="1" class="content">
      <GridLayout columns="*, auto" height="48">
        <Label text="{{ status }}" textWrap="true" />
        <Image col="1" src="{{ picture }}" />
      </GridLayout>
      <GridLayout columns="*, *" rows="auto, auto, auto">
        <Button text="Find me" tap="locate" />
        <Button col="1" text="Take a picture" tap="photograph" />
        <Button row="1" text="Scan" tap="scan" />
        <Button row="1" col="1" text="Share" tap="share" />
        <Button row="2" text="Notify" tap="notify" />
        <Button row="2" col="1" text="Check the network" tap="checkNetwork" />
      </GridLayout>
    </StackLayout>
  </GridLayout>
</Page>
