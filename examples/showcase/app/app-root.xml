<drawer:RadSideDrawer xmlns:drawer="nativescript-ui-sidedrawer" drawerContentSize="300" loaded="onLoaded">
  <drawer:RadSideDrawer.drawerContent>
    <ScrollView class="menu">
      <StackLayout padding="12" androidOverflowEdge="none">
        <StackLayout class="menu-banner">
          <Label text="NativeScript" class="menu-name" />
          <Label text="Every screen, one swipe away" textWrap="true" />
        </StackLayout>
        <Repeater items="{{ entries }}">
          <Repeater.itemTemplate>
            <FlexboxLayout class="{{ isOpen ? 'menu-entry open' : 'menu-entry' }}" tap="onChoose" accessibilityRole="link" accessibilityState="{{ isOpen ? 'selected' : null }}">
              <ContentView class="menu-dot fixed" backgroundColor="{{ color }}" />
              <Label text="{{ title }}" class="fill" textWrap="true" />
            </FlexboxLayout>
          </Repeater.itemTemplate>
        </Repeater>
      </StackLayout>
    </ScrollView>
  </drawer:RadSideDrawer.drawerContent>
  <drawer:RadSideDrawer.mainContent>
    <Frame id="main" defaultPage="home/home-page" navigatingTo="onNavigatingTo" />
  </drawer:RadSideDrawer.mainContent>
</drawer:RadSideDrawer>
