<Page xmlns:own="kept-rows" xmlns:people="people" xmlns:kit="nsweb/kit" navigatingTo="onNavigatingTo" cssFile="people/people.css">
  <ActionBar title="People" />
  <GridLayout>
    <ScrollView>
      <StackLayout class="people">
        <Label text="Swipe right to edit or star, and left to delete. A long swipe to the left deletes at once." class="caption hint left-to-right" textWrap="true" />
        <Label text="Swipe left to edit or star, and right to delete. A long swipe to the right deletes at once." class="caption hint right-to-left" textWrap="true" />
        <own:KeptRows items="{{ people }}">
          <own:KeptRows.itemTemplate>
            <kit:SwipeRow testID="row" class="row" fullSwipe="trailing">
              <Button swipeSide="leading" text="Edit" class="action edit" tap="onEdit" accessibilityLabel="{{ 'Edit ' + name }}" />
              <Button swipeSide="leading" text="Star" class="action favour" tap="onStar" accessibilityLabel="{{ 'Star ' + name }}" />
              <Button swipeSide="trailing" text="Delete" class="action delete wide" tap="onDelete" accessibilityLabel="{{ 'Delete ' + name }}" />
              <people:person-card testID="front" />
            </kit:SwipeRow>
          </own:KeptRows.itemTemplate>
        </own:KeptRows>
      </StackLayout>
    </ScrollView>
    <people:undo-notice />
  </GridLayout>
</Page>
