<?xml version="1.0" encoding="utf-8"?>
<resources>
  <style name="AppTheme" parent="Theme.AppCompat.DayNight.NoActionBar">
    <item name="colorPrimary">@color/card</item>
    <item name="colorPrimaryDark">@color/ground</item>
    <item name="colorAccent">@color/accent</item>
    <item name="android:colorBackgroundFloating">@color/card</item>
    <item name="android:windowBackground">@color/ground</item>
    <item name="android:textColorHint">?android:attr/textColorSecondary</item>
    <item name="android:datePickerStyle">@style/SpinnerDatePicker</item>
    <item name="android:timePickerStyle">@style/SpinnerTimePicker</item>
  </style>
  <style name="SpinnerDatePicker" parent="android:Widget.Material.DatePicker">
    <item name="android:datePickerMode">spinner</item>
  </style>
  <style name="SpinnerTimePicker" parent="android:Widget.Material.TimePicker">
    <item name="android:timePickerMode">spinner</item>
  </style>
</resources>
