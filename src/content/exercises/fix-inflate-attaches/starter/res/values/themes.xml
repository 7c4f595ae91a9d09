<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="android:Theme.Material.Light.DarkActionBar">
        <item name="android:colorPrimary">#7A1F3D</item>
        <item name="android:colorPrimaryDark">#57162B</item>
        <item name="android:colorAccent">#7A1F3D</item>
    </style>
</resources>
