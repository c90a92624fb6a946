<Page navigatingTo="onNavigatingTo">
  <ActionBar>
    <FlexboxLayout width="100%" class="line">
      <GridLayout rows="2, 4, 2, 4, 2" class="menu-button fixed" tap="onMenu" accessibilityRole="button" accessibilityLabel="Open the menu">
        <ContentView class="menu-line" />
        <ContentView row="2" class="menu-line" />
        <ContentView row="4" class="menu-line" />
      </GridLayout>
      <Label text="Showcase" class="bar-title" accessibilityRole="header" />
    </FlexboxLayout>
  </ActionBar>
  <ScrollView>
    <StackLayout class="content">
      <StackLayout class="hero">
        <Label text="NativeScript, in your browser" class="hero-title" textWrap="true" />
        <Label text="An ordinary app, written for phones. It knows nothing of the web." class="hero-text" textWrap="true" />
      </StackLayout>
      <Repeater items="{{ screens }}">
        <Repeater.itemTemplate>
          <GridLayout class="card entry" tap="onOpen" accessibilityRole="button">
            <FlexboxLayout class="line">
              <Label text="{{ title[0] }}" class="badge fixed" backgroundColor="{{ color }}" accessibilityHidden="true" />
              <StackLayout class="fill" margin="0 7">
                <Label text="{{ title }}" class="title" textWrap="true" />
                <Label text="{{ summary }}" class="caption" textWrap="true" />
              </StackLayout>
            </FlexboxLayout>
          </GridLayout>
        </Repeater.itemTemplate>
      </Repeater>
    </StackLayout>
  </ScrollView>
</Page>
