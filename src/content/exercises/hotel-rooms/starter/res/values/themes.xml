<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="android:Theme.Material.Light.DarkActionBar">
        <item name="android:colorPrimary">#24455C</item>
        <item name="android:colorPrimaryDark">#193142</item>
        <item name="android:colorAccent">#24455C</item>
    </style>
</resources>
