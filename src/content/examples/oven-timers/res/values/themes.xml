<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme"
        parent="android:Theme.Material.Light.DarkActionBar">
        <item name="android:colorPrimary">#B71C1C</item>
        <item name="android:colorPrimaryDark">#7F0000</item>
        <item name="android:colorAccent">#B71C1C</item>
    </style>
</resources>
