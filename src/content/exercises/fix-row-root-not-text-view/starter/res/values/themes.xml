<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="android:Theme.Material.Light.DarkActionBar">
        <item name="android:colorPrimary">#4E6B31</item>
        <item name="android:colorPrimaryDark">#384D23</item>
        <item name="android:colorAccent">#4E6B31</item>
    </style>
</resources>
