<ScrollView>
  <Repeater items="{{ items }}">
    <Repeater.itemTemplate>
      <AbsoluteLayout>
        <GridLayout columns="80, *, 80" class="layer">
          <Label text="Edit" class="action edit" />
          <Label text="Delete" col="2" class="action delete" />
        </GridLayout>
        <StackLayout class="layer row front">
          <Label text="{{ title }}" class="title" />
          <Label text="{{ detail }}" class="detail" />
        </StackLayout>
      </AbsoluteLayout>
    </Repeater.itemTemplate>
  </Repeater>
</ScrollView>
