<GridLayout>
  <ListView items="{{ items }}" rowHeight="56">
    <ListView.itemTemplate>
      <StackLayout class="row">
        <Label text="{{ title }}" class="title" />
        <Label text="{{ detail }}" class="detail" />
      </StackLayout>
    </ListView.itemTemplate>
  </ListView>
</GridLayout>
