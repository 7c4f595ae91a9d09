<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="android:Theme.Material.Light.DarkActionBar">
        <item name="android:colorPrimary">#8A2C6B</item>
        <item name="android:colorPrimaryDark">#631F4D</item>
        <item name="android:colorAccent">#8A2C6B</item>
    </style>
</resources>
