<Page xmlns:own="kept-rows" xmlns:people="people" navigatingTo="onNavigatingTo" cssFile="people/people.css">
  <ActionBar title="Rows by hand" />
  <GridLayout>
    <ScrollView>
      <StackLayout class="people">
        <Label text="Swipe right to edit, and left to delete. Each row is two layers and a pan handler." class="caption hint" textWrap="true" />
        <own:KeptRows items="{{ people }}">
          <own:KeptRows.itemTemplate>
            <GridLayout testID="row" rows="auto" columns="auto, *, auto" class="row">
              <Button id="edit" text="Edit" class="action edit" tap="onEdit" accessibilityFocus="onActionFocus" accessibilityBlur="onActionBlur" accessibilityLabel="{{ 'Edit ' + name }}" />
              <Button id="delete" col="2" text="Delete" class="action delete" tap="onDelete" accessibilityFocus="onActionFocus" accessibilityBlur="onActionBlur" accessibilityLabel="{{ 'Delete ' + name }}" />
              <GridLayout id="front" testID="front" colSpan="3" pan="onPan" tap="onFrontTap">
                <people:person-card />
              </GridLayout>
            </GridLayout>
          </own:KeptRows.itemTemplate>
        </own:KeptRows>
      </StackLayout>
    </ScrollView>
    <people:undo-notice />
  </GridLayout>
</Page>
