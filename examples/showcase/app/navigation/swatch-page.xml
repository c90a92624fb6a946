<Page cssFile="navigation/navigation.css">
  <ActionBar title="{{ name }}" flat="true">
    <NavigationButton text="Back" android.systemIcon="ic_menu_back" tap="onBack" />
  </ActionBar>
  <GridLayout rows="*, auto" margin="12">
    <GridLayout class="poster" backgroundColor="{{ hex }}">
      <Label text="{{ hex }}" class="poster-name" verticalAlignment="bottom" />
    </GridLayout>
    <Button row="1" text="Darker" class="primary" marginTop="12" tap="onDarker" />
  </GridLayout>
</Page>
