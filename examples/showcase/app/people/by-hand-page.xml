<Page xmlns:people="people" navigatingTo="onNavigatingTo" cssFile="people/people.css">
  <ActionBar title="Rows by hand" />
  <GridLayout>
    <ScrollView>
      <StackLayout class="people">
        <Label text="Swipe right to edit, and left to delete. Each row is two layers and a pan handler." class="caption hint" textWrap="true" />
        <Repeater items="{{ people }}">
          <Repeater.itemTemplate>
            <AbsoluteLayout testID="row" class="row">
              <GridLayout width="100%" height="72" columns="80, *, 80">
                <Button text="Edit" class="action edit" tap="onEdit" accessibilityFocus="onActionFocus" accessibilityBlur="onActionBlur" accessibilityLabel="{{ 'Edit ' + name }}" />
                <Button col="2" text="Delete" class="action delete" tap="onDelete" accessibilityFocus="onActionFocus" accessibilityBlur="onActionBlur" accessibilityLabel="{{ 'Delete ' + name }}" />
              </GridLayout>
              <GridLayout id="front" testID="front" width="100%" pan="onPan">
                <people:person-card />
              </GridLayout>
            </AbsoluteLayout>
          </Repeater.itemTemplate>
        </Repeater>
      </StackLayout>
    </ScrollView>
    <GridLayout columns="*, auto" class="notice" visibility="{{ notice ? 'visible' : 'collapse' }}">
      <Label text="{{ notice }}" accessibilityLiveRegion="polite" />
      <Button col="1" text="Undo" tap="onUndo" />
    </GridLayout>
  </GridLayout>
</Page>
