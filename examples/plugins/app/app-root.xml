<TabView androidTabsPosition="bottom">
  <TabViewItem title="Widgets" iconSource="sys://square.grid.2x2"><Frame defaultPage="widgets-page" /></TabViewItem>
  <TabViewItem title="Device" iconSource="sys://location"><Frame defaultPage="device-page" /></TabViewItem>
  <TabViewItem title="Data" iconSource="sys://chart.bar"><Frame defaultPage="data-page" /></TabViewItem>
</TabView>
