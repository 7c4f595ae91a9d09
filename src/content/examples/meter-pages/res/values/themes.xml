<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme"
        parent="android:Theme.Material.Light.DarkActionBar">
        <item name="android:colorPrimary">#6A1B9A</item>
        <item name="android:colorPrimaryDark">#4A148C</item>
        <item name="android:colorAccent">#6A1B9A</item>
    </style>
</resources>
