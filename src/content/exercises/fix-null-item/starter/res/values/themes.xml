<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="android:Theme.Material.Light.DarkActionBar">
        <item name="android:colorPrimary">#1F7A5A</item>
        <item name="android:colorPrimaryDark">#165740</item>
        <item name="android:colorAccent">#1F7A5A</item>
    </style>
</resources>
