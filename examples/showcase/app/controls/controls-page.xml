<Page navigatingTo="onNavigatingTo">
  <ActionBar title="Controls" />
  <ScrollView>
    <StackLayout class="content">
      <SearchBar hint="Search" text="{{ query }}" />

      <Label text="Switches and ranges" class="heading" textWrap="true" />
      <StackLayout class="card" padding="16">
        <FlexboxLayout padding="8 0" class="line">
          <Label text="{{ isBusy ? 'Working' : 'At rest' }}" class="title fill" />
          <ActivityIndicator busy="{{ isBusy }}" width="28" height="28" margin="0 12" />
          <Switch checked="{{ isBusy }}" accessibilityLabel="Working" />
        </FlexboxLayout>
        <Slider value="{{ level }}" marginTop="8" accessibilityLabel="Level" />
        <Progress value="{{ level }}" margin="12 0" accessibilityLabel="Level reached" />
      </StackLayout>

      <Label text="Pickers" class="heading" textWrap="true" />
      <StackLayout class="card" padding="16">
        <SegmentedBar selectedIndex="{{ picker }}" accessibilityLabel="Picker">
          <SegmentedBarItem title="Date" />
          <SegmentedBarItem title="Time" />
          <SegmentedBarItem title="List" />
        </SegmentedBar>
        <DatePicker iosPreferredDatePickerStyle="1" visibility="{{ picker === 0 ? 'visible' : 'collapse' }}" />
        <TimePicker iosPreferredDatePickerStyle="1" visibility="{{ picker === 1 ? 'visible' : 'collapse' }}" />
        <ListPicker items="{{ planets }}" selectedIndex="2" visibility="{{ picker === 2 ? 'visible' : 'collapse' }}" />
      </StackLayout>

      <Label text="Text" class="heading" textWrap="true" />
      <StackLayout class="card" padding="16">
        <TextField hint="Password" secure="true" accessibilityLabel="Password" />
        <TextView hint="A note, which grows as you write" margin="12 0" accessibilityLabel="Note" />
        <HtmlView html="An HtmlView shows &lt;b&gt;formatted&lt;/b&gt; text, and runs &lt;i&gt;no&lt;/i&gt; scripts." />
      </StackLayout>
    </StackLayout>
  </ScrollView>
</Page>
