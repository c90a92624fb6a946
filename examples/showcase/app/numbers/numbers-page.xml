<Page navigatingTo="onNavigatingTo">
  <ActionBar title="Long list" />
  <GridLayout rows="auto, *">
    <FlexboxLayout class="jumps">
      <Button text="First" tap="onFirst" />
      <Button text="Middle" tap="onMiddle" />
      <Button text="Last" tap="onLast" />
    </FlexboxLayout>
    <ListView row="1" id="numbers" items="{{ numbers }}" itemTemplateSelector="selectTemplate" separatorColor="transparent" accessibilityLabel="The numbers up to 100,000">
      <ListView.itemTemplates>
        <template key="composite">
          <FlexboxLayout class="card number line">
            <Label text="{{ label }}" class="title fixed" />
            <Label text="{{ factors }}" class="caption factors fill" textWrap="true" />
          </FlexboxLayout>
        </template>
        <template key="prime">
          <FlexboxLayout class="card number prime line">
            <Label text="{{ label }}" class="large fill" />
            <Label text="Prime" class="tag fixed" />
          </FlexboxLayout>
        </template>
      </ListView.itemTemplates>
    </ListView>
  </GridLayout>
</Page>
