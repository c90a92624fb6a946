<Page xmlns:people="people" xmlns:kit="nsweb/kit" navigatingTo="onNavigatingTo" cssFile="people/people.css">
  <ActionBar title="People" />
  <GridLayout>
    <ScrollView>
      <StackLayout class="people">
        <Label text="Swipe right to edit or star, and left to delete. A long swipe to the left deletes at once." class="caption hint" textWrap="true" />
        <Repeater items="{{ people }}">
          <Repeater.itemTemplate>
            <kit:SwipeRow testID="row" class="row" fullSwipe="trailing">
              <Button swipeSide="leading" text="Edit" class="action edit" tap="onEdit" accessibilityLabel="{{ 'Edit ' + name }}" />
              <Button swipeSide="leading" text="Star" class="action favour" tap="onStar" accessibilityLabel="{{ 'Star ' + name }}" />
              <Button swipeSide="trailing" text="Delete" class="action delete wide" tap="onDelete" accessibilityLabel="{{ 'Delete ' + name }}" />
              <people:person-card testID="front" />
            </kit:SwipeRow>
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
