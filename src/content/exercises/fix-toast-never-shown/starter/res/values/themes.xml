<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="android:Theme.Material.Light.DarkActionBar">
        <item name="android:colorPrimary">#4C7A22</item>
        <item name="android:colorPrimaryDark">#375818</item>
        <item name="android:colorAccent">#4C7A22</item>
    </style>
</resources>
