<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="android:Theme.Material.Light.DarkActionBar">
        <item name="android:colorPrimary">#4A47A3</item>
        <item name="android:colorPrimaryDark">#353375</item>
        <item name="android:colorAccent">#4A47A3</item>
    </style>
</resources>
