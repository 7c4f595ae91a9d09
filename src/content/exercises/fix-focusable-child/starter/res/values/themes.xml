<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="android:Theme.Material.Light.DarkActionBar">
        <item name="android:colorPrimary">#6A3FA0</item>
        <item name="android:colorPrimaryDark">#4C2D73</item>
        <item name="android:colorAccent">#6A3FA0</item>
    </style>
</resources>
