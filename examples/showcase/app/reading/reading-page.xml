<Page xmlns:lv="nativescript-ui-listview" navigatingTo="onNavigatingTo">
  <ActionBar title="Reading list" />
  <GridLayout rows="auto, auto, *">
    <SegmentedBar selectedIndexChanged="onStyleChanged" class="styles" accessibilityLabel="Style of swipe">
      <SegmentedBar.items>
        <SegmentedBarItem title="Tap" />
        <SegmentedBarItem title="Release" />
        <SegmentedBarItem title="Stretch" />
      </SegmentedBar.items>
    </SegmentedBar>
    <Label row="1" text="{{ hint }}" class="caption hint" textWrap="true" />
    <lv:RadListView row="2" id="articles" items="{{ articles }}" accessibilityLabel="Articles"
        swipeActions="true" itemReorder="true" pullToRefresh="true" pullToRefreshInitiated="onRefresh"
        itemSwipeProgressStarted="onSwipeStarted" itemSwipeProgressChanged="onSwipeChanged" itemSwipeProgressEnded="onSwipeEnded">
      <lv:RadListView.listViewLayout>
        <lv:ListViewLinearLayout itemInsertAnimation="Fade" itemDeleteAnimation="Fade" />
      </lv:RadListView.listViewLayout>
      <lv:RadListView.itemTemplate>
        <FlexboxLayout class="{{ isRead ? 'article line read' : 'article line' }}">
          <StackLayout class="cover fixed" backgroundColor="{{ color }}">
            <Label text="{{ minutes }}" class="minutes" />
            <Label text="min" class="unit" />
          </StackLayout>
          <StackLayout class="fill" margin="0 14">
            <Label text="{{ title }}" class="title" textWrap="true" />
            <Label text="{{ isRead ? topic + ' · Read' : topic }}" class="caption" textWrap="true" />
          </StackLayout>
          <StackLayout class="dot fixed" />
        </FlexboxLayout>
      </lv:RadListView.itemTemplate>
      <lv:RadListView.itemSwipeTemplate>
        <GridLayout columns="auto, *, auto">
          <GridLayout id="read" class="action mark" tap="onRead">
            <Label id="read-label" text="{{ isRead ? 'Unread' : 'Read' }}" />
          </GridLayout>
          <GridLayout id="remove" col="2" class="action remove" tap="onRemove">
            <Label id="remove-label" text="Remove" />
          </GridLayout>
        </GridLayout>
      </lv:RadListView.itemSwipeTemplate>
      <lv:RadListView.footerItemTemplate>
        <Label text="{{ summary }}" class="caption summary" textWrap="true" />
      </lv:RadListView.footerItemTemplate>
    </lv:RadListView>
  </GridLayout>
</Page>
