<?xml version="1.0" encoding="utf-8"?>
<resources>
  <style name="AppTheme" parent="Theme.AppCompat.DayNight.NoActionBar">
    <item name="colorPrimary">@color/card</item>
    <item name="toolbarStyle">@style/Bar</item>
    <item name="colorAccent">@color/accent</item>
    <item name="android:colorBackgroundFloating">@color/card</item>
  </style>
  <style name="Bar" parent="Widget.AppCompat.Toolbar">
    <item name="android:background">@color/card</item>
  </style>
</resources>
