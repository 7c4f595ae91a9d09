<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="android:Theme.Material.Light.DarkActionBar">
        <item name="android:colorPrimary">#8A4B2D</item>
        <item name="android:colorPrimaryDark">#633620</item>
        <item name="android:colorAccent">#8A4B2D</item>
    </style>
</resources>
