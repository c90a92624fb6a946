<ScrollView xmlns:kit="nsweb/kit">
  <Repeater items="{{ items }}">
    <Repeater.itemTemplate>
      <kit:SwipeRow>
        <Button swipeSide="trailing" text="Delete" width="160" class="action delete" />
        <StackLayout class="row front">
          <Label text="{{ title }}" class="title" />
          <Label text="{{ detail }}" class="detail" />
        </StackLayout>
      </kit:SwipeRow>
    </Repeater.itemTemplate>
  </Repeater>
</ScrollView>
