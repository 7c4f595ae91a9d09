<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="android:Theme.Material.Light.DarkActionBar">
        <item name="android:colorPrimary">#1A5FB4</item>
        <item name="android:colorPrimaryDark">#134482</item>
        <item name="android:colorAccent">#1A5FB4</item>
    </style>
</resources>
