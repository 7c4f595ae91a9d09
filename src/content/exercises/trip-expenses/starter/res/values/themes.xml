<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="android:Theme.Material.Light.DarkActionBar">
        <item name="android:colorPrimary">#2E7D32</item>
        <item name="android:colorPrimaryDark">#1B5E20</item>
        <item name="android:colorAccent">#2E7D32</item>
    </style>
</resources>
