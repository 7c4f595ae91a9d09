<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="android:Theme.Material.Light.DarkActionBar">
        <item name="android:colorPrimary">#1F6F54</item>
        <item name="android:colorPrimaryDark">#16503C</item>
        <item name="android:colorAccent">#1F6F54</item>
    </style>
</resources>
