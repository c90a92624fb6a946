<Page xmlns:chart="nativescript-ui-chart" xmlns:form="nativescript-ui-dataform" navigatingTo="onNavigatingTo">
  <ActionBar title="Data" />
  <ScrollView>
    <StackLayout class="content">
      <form:RadDataForm id="form" source="{{ expense }}" metadata="{{ metadata }}" />
      <Button text="Save in SQLite" tap="save" />
      <chart:RadCartesianChart height="220" marginTop="12">
        <chart:RadCartesianChart.series>
          <chart:BarSeries items="{{ totals }}" categoryProperty="kind" valueProperty="total" />
        </chart:RadCartesianChart.series>
      </chart:RadCartesianChart>
    </StackLayout>
  </ScrollView>
</Page>
