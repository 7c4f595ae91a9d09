<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="android:Theme.Material.Light.DarkActionBar">
        <item name="android:colorPrimary">#3F3D8F</item>
        <item name="android:colorPrimaryDark">#2D2B66</item>
        <item name="android:colorAccent">#3F3D8F</item>
    </style>
</resources>
