<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="android:Theme.Material.Light.DarkActionBar">
        <item name="android:colorPrimary">#7A4A12</item>
        <item name="android:colorPrimaryDark">#57350C</item>
        <item name="android:colorAccent">#7A4A12</item>
    </style>
</resources>
