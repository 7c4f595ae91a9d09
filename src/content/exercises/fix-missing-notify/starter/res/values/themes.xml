<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="android:Theme.Material.Light.DarkActionBar">
        <item name="android:colorPrimary">#0B7BB5</item>
        <item name="android:colorPrimaryDark">#075882</item>
        <item name="android:colorAccent">#0B7BB5</item>
    </style>
</resources>
