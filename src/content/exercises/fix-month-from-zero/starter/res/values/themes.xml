<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="android:Theme.Material.Light.DarkActionBar">
        <item name="android:colorPrimary">#137A7F</item>
        <item name="android:colorPrimaryDark">#0E585B</item>
        <item name="android:colorAccent">#137A7F</item>
    </style>
</resources>
