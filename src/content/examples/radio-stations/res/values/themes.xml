<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="android:Theme.Material.Light.DarkActionBar">
        <item name="android:colorPrimary">#8E3B5F</item>
        <item name="android:colorPrimaryDark">#662A44</item>
        <item name="android:colorAccent">#8E3B5F</item>
    </style>
</resources>
