<Page navigatingTo="onNavigatingTo">
  <ActionBar title="Items" />
  <ListView items="{{ items }}" rowHeight="56" itemTap="onItemTap">
    <ListView.itemTemplate>
      <StackLayout class="row">
        <Label text="{{ title }}" class="title" />
        <Label text="{{ detail }}" class="detail" />
      </StackLayout>
    </ListView.itemTemplate>
  </ListView>
</Page>
