<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme"
        parent="android:Theme.Material.Light.DarkActionBar">
        <item name="android:colorPrimary">#1565C0</item>
        <item name="android:colorPrimaryDark">#0D47A1</item>
        <item name="android:colorAccent">#1565C0</item>
    </style>
</resources>
