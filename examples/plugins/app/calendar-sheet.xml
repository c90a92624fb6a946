<StackLayout xmlns:calendar="nativescript-ui-calendar" padding="12" accessibilityLabel="Calendar">
  <calendar:RadCalendar />
</StackLayout>
