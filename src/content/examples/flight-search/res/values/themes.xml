<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="android:Theme.Material.Light.DarkActionBar">
        <item name="android:colorPrimary">#14599C</item>
        <item name="android:colorPrimaryDark">#0E4070</item>
        <item name="android:colorAccent">#14599C</item>
    </style>
</resources>
