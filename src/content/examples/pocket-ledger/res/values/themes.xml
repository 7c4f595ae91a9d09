<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme"
        parent="android:Theme.Material.Light.DarkActionBar">
        <item name="android:colorPrimary">#37474F</item>
        <item name="android:colorPrimaryDark">#1C313A</item>
        <item name="android:colorAccent">#37474F</item>
    </style>
</resources>
