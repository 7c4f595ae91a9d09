<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="android:Theme.Material.Light.DarkActionBar">
        <item name="android:colorPrimary">#0F6486</item>
        <item name="android:colorPrimaryDark">#0B4860</item>
        <item name="android:colorAccent">#0F6486</item>
    </style>
</resources>
