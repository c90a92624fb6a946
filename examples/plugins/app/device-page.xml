<Page xmlns:maps="nativescript-google-maps-sdk" navigatingTo="onNavigatingTo">
  <ActionBar title="Device" />
  <FlexboxLayout class="halves">
    <maps:MapView id="map" class="half" latitude="{{ latitude }}" longitude="{{ longitude }}" zoom="11" />
    <ScrollView class="half">
      <StackLayout class="content">
        <GridLayout columns="*, auto" rows="auto">
          <Label text="{{ status }}" minHeight="48" textWrap="true" />
          <Image col="1" height="48" src="{{ picture }}" />
        </GridLayout>
        <FlexboxLayout class="actions">
          <Button text="Find me" tap="locate" />
          <Button text="Take a picture" tap="photograph" />
          <Button text="Scan" tap="scan" />
          <Button text="Share" tap="share" />
          <Button text="Notify" tap="notify" />
          <Button text="Check the network" tap="checkNetwork" />
        </FlexboxLayout>
      </StackLayout>
    </ScrollView>
  </FlexboxLayout>
</Page>
