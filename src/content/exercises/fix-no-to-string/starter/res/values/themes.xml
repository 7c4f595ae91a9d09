<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="android:Theme.Material.Light.DarkActionBar">
        <item name="android:colorPrimary">#3F7D3A</item>
        <item name="android:colorPrimaryDark">#2D5A29</item>
        <item name="android:colorAccent">#3F7D3A</item>
    </style>
</resources>
