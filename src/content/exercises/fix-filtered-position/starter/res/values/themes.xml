<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="android:Theme.Material.Light.DarkActionBar">
        <item name="android:colorPrimary">#00708A</item>
        <item name="android:colorPrimaryDark">#005063</item>
        <item name="android:colorAccent">#00708A</item>
    </style>
</resources>
