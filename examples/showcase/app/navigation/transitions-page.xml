<Page navigatingTo="onNavigatingTo" cssFile="navigation/navigation.css">
  <ActionBar title="Transitions" />
  <ScrollView>
    <StackLayout class="content">
      <Label text="Each one plays in reverse on the way back." class="caption" margin="0 4 12" textWrap="true" />
      <Repeater items="{{ choices }}">
        <Repeater.itemsLayout>
          <WrapLayout />
        </Repeater.itemsLayout>
        <Repeater.itemTemplate>
          <GridLayout rows="auto" width="49.9%">
            <Button text="{{ name }}" class="choice" backgroundColor="{{ swatch.hex }}" tap="onChoose" />
          </GridLayout>
        </Repeater.itemTemplate>
      </Repeater>
    </StackLayout>
  </ScrollView>
</Page>
