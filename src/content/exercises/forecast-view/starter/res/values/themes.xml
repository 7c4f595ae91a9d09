<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="android:Theme.Material.Light.DarkActionBar">
        <item name="android:colorPrimary">#1C6193</item>
        <item name="android:colorPrimaryDark">#144569</item>
        <item name="android:colorAccent">#1C6193</item>
    </style>
</resources>
