<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="android:Theme.Material.Light.DarkActionBar">
        <item name="android:colorPrimary">#1B5E9E</item>
        <item name="android:colorPrimaryDark">#134371</item>
        <item name="android:colorAccent">#1B5E9E</item>
    </style>
</resources>
