<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="android:Theme.Material.Light.DarkActionBar">
        <item name="android:colorPrimary">#8E3B8A</item>
        <item name="android:colorPrimaryDark">#662A63</item>
        <item name="android:colorAccent">#8E3B8A</item>
    </style>
</resources>
