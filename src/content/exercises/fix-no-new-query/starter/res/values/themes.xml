<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="android:Theme.Material.Light.DarkActionBar">
        <item name="android:colorPrimary">#B03A2E</item>
        <item name="android:colorPrimaryDark">#7F2A21</item>
        <item name="android:colorAccent">#B03A2E</item>
    </style>
</resources>
