<Page navigatingTo="onNavigatingTo">
  <ActionBar>
    <GridLayout columns="auto, *" width="100%">
      <GridLayout rows="2, 4, 2, 4, 2" class="menu-button" tap="onMenu" accessibilityRole="button" accessibilityLabel="Open the menu">
        <ContentView class="menu-line" />
        <ContentView row="2" class="menu-line" />
        <ContentView row="4" class="menu-line" />
      </GridLayout>
      <Label col="1" text="Showcase" class="bar-title" accessibilityRole="header" />
    </GridLayout>
  </ActionBar>
  <ScrollView>
    <StackLayout class="content">
      <StackLayout class="hero">
        <Label text="NativeScript, in your browser" class="hero-title" textWrap="true" />
        <Label text="An ordinary app, written for phones. It knows nothing of the web." class="hero-text" textWrap="true" />
      </StackLayout>
      <Repeater items="{{ screens }}">
        <Repeater.itemTemplate>
          <GridLayout columns="auto, *" rows="auto, auto" class="card entry" tap="onOpen" accessibilityRole="button">
            <Label rowSpan="2" text="{{ title[0] }}" class="badge" backgroundColor="{{ color }}" accessibilityHidden="true" />
            <Label col="1" text="{{ title }}" class="title" />
            <Label col="1" row="1" text="{{ summary }}" class="caption" textWrap="true" />
          </GridLayout>
        </Repeater.itemTemplate>
      </Repeater>
    </StackLayout>
  </ScrollView>
</Page>
