<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="android:Theme.Material.Light.DarkActionBar">
        <item name="android:colorPrimary">#3D4F9F</item>
        <item name="android:colorPrimaryDark">#2C3972</item>
        <item name="android:colorAccent">#3D4F9F</item>
    </style>
</resources>
