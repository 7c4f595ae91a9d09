<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="android:Theme.Material.Light.DarkActionBar">
        <item name="android:colorPrimary">#2C6E9B</item>
        <item name="android:colorPrimaryDark">#1F4F6F</item>
        <item name="android:colorAccent">#2C6E9B</item>
    </style>
</resources>
