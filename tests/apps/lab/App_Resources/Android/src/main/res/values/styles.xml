<?xml version="1.0" encoding="utf-8"?>
<resources>
  <!-- The stock theme, except that it follows dark mode. -->
  <style name="AppTheme" parent="Theme.AppCompat.DayNight.NoActionBar">
    <item name="colorAccent">#65adf1</item>
    <item name="toolbarStyle">@style/Bar</item>
    <item name="android:datePickerStyle">@style/Spinners</item>
    <item name="android:timePickerStyle">@style/Spinners</item>
  </style>
  <style name="Bar" parent="Widget.AppCompat.Toolbar">
    <item name="android:background">?attr/colorPrimary</item>
    <item name="android:elevation">4dp</item>
  </style>
  <style name="Spinners">
    <item name="android:datePickerMode">spinner</item>
    <item name="android:timePickerMode">spinner</item>
  </style>
</resources>
