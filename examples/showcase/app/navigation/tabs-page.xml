<Page actionBarHidden="true" cssFile="navigation/navigation.css">
  <TabView androidTabsPosition="bottom" androidIconRenderingMode="alwaysTemplate">
    <TabViewItem title="Warm" iconSource="~/navigation/icons/warm.png">
      <Frame id="Warm" loaded="onFrameLoaded" />
    </TabViewItem>
    <TabViewItem title="Cool" iconSource="~/navigation/icons/cool.png">
      <Frame id="Cool" loaded="onFrameLoaded" />
    </TabViewItem>
    <TabViewItem title="Earth" iconSource="~/navigation/icons/earth.png">
      <Frame id="Earth" loaded="onFrameLoaded" />
    </TabViewItem>
  </TabView>
</Page>
