<Page
  xmlns:card="@nstudio/nativescript-cardview"
  xmlns:carousel="@nstudio/nativescript-carousel"
  xmlns:check="@nstudio/nativescript-checkbox"
  xmlns:fab="@nstudio/nativescript-floatingactionbutton"
  xmlns:button="@nativescript-community/ui-material-button"
  xmlns:field="@nativescript-community/ui-material-textfield"
  xmlns:drop="nativescript-drop-down"
  navigatingTo="onNavigatingTo">
  <ActionBar title="Widgets" />
  <GridLayout>
    <ScrollView>
      <StackLayout class="content" paddingBottom="88">
        <carousel:Carousel height="130" borderRadius="12">
          <carousel:CarouselItem backgroundColor="#1565c0"><Label class="slide" text="Swipe me" height="130" /></carousel:CarouselItem>
          <carousel:CarouselItem backgroundColor="#2e7d32"><Label class="slide" text="Or use the keys" height="130" /></carousel:CarouselItem>
        </carousel:Carousel>
        <card:CardView margin="14 2" radius="12">
          <StackLayout padding="12">
            <check:CheckBox text="Gift wrap" checked="true" />
            <check:CheckBox text="Express" boxType="circle" />
            <drop:DropDown hint="Size" items="{{ sizes }}" />
          </StackLayout>
        </card:CardView>
        <field:TextField hint="Name" helper="As on the parcel" counterMaxLength="20" />
        <field:TextField hint="Mail" text="ann@" error="This is not an address" variant="outline" />
        <button:Button text="Open a sheet" tap="openSheet" />
        <button:Button text="Pick a date" variant="outline" tap="pickDate" />
      </StackLayout>
    </ScrollView>
    <fab:Fab text="+" fontSize="28" accessibilityLabel="Add" tap="add" horizontalAlignment="right" verticalAlignment="bottom" margin="16" />
  </GridLayout>
</Page>
