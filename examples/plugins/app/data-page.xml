<Page xmlns:chart="nativescript-ui-chart" xmlns:form="nativescript-ui-dataform" navigatingTo="onNavigatingTo">
  <ActionBar title="Data" />
  <GridLayout rows="220, *, auto" class="content">
    <chart:RadCartesianChart>
      <chart:RadCartesianChart.series>
        <chart:BarSeries items="{{ totals }}" categoryProperty="kind" valueProperty="total" />
      </chart:RadCartesianChart.series>
    </chart:RadCartesianChart>
    <form:RadDataForm row="1" source="{{ expense }}" metadata="{{ metadata }}" />
    <Button row="2" text="Save in SQLite" tap="save" />
  </GridLayout>
</Page>
