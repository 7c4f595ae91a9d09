<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="android:Theme.Material.Light.DarkActionBar">
        <item name="android:colorPrimary">#33691E</item>
        <item name="android:colorPrimaryDark">#1F4510</item>
        <item name="android:colorAccent">#33691E</item>
    </style>
</resources>
