<Page navigatingTo="onNavigatingTo">
  <ActionBar title="Long list" />
  <GridLayout rows="auto, *">
    <GridLayout columns="*, *, *" class="jumps">
      <Button text="First" tap="onFirst" />
      <Button col="1" text="Middle" tap="onMiddle" />
      <Button col="2" text="Last" tap="onLast" />
    </GridLayout>
    <ListView row="1" id="numbers" items="{{ numbers }}" itemTemplateSelector="selectTemplate" separatorColor="transparent" accessibilityLabel="The numbers up to 100,000">
      <ListView.itemTemplates>
        <template key="composite">
          <GridLayout columns="96, *" class="card number">
            <Label text="{{ label }}" class="title" />
            <Label col="1" text="{{ factors }}" class="caption factors" textWrap="true" />
          </GridLayout>
        </template>
        <template key="prime">
          <GridLayout columns="*, auto" class="card number prime">
            <Label text="{{ label }}" class="large" />
            <Label col="1" text="Prime" class="tag" />
          </GridLayout>
        </template>
      </ListView.itemTemplates>
    </ListView>
  </GridLayout>
</Page>
