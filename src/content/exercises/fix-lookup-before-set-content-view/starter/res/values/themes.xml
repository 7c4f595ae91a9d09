<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="android:Theme.Material.Light.DarkActionBar">
        <item name="android:colorPrimary">#0E7C61</item>
        <item name="android:colorPrimaryDark">#0A5945</item>
        <item name="android:colorAccent">#0E7C61</item>
    </style>
</resources>
