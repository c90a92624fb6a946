<Page navigatingTo="onNavigatingTo" cssFile="navigation/navigation.css">
  <ActionBar title="{{ family }}" flat="true">
    <ActionItem text="Close" ios.position="right" visibility="{{ canClose ? 'visible' : 'collapse' }}" tap="onClose" />
  </ActionBar>
  <ScrollView>
    <Repeater items="{{ swatches }}" margin="12">
      <Repeater.itemTemplate>
        <StackLayout class="swatch" backgroundColor="{{ hex }}" tap="onChoose" accessibilityRole="button">
          <Label text="{{ name }}" class="title" />
          <Label text="{{ hex }}" fontSize="13" />
        </StackLayout>
      </Repeater.itemTemplate>
    </Repeater>
  </ScrollView>
</Page>
