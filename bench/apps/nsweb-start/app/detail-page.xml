<Page>
  <ActionBar title="{{ title }}" />
  <StackLayout padding="16">
    <Label text="Opened" class="title" />
    <Label text="{{ detail }}" class="detail" />
  </StackLayout>
</Page>
