<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="android:Theme.Material.Light.DarkActionBar">
        <item name="android:colorPrimary">#5E35B1</item>
        <item name="android:colorPrimaryDark">#4527A0</item>
        <item name="android:colorAccent">#5E35B1</item>
    </style>
</resources>
