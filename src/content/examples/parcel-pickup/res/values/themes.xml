<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="android:Theme.Material.Light.DarkActionBar">
        <item name="android:colorPrimary">#1F5F6B</item>
        <item name="android:colorPrimaryDark">#16444D</item>
        <item name="android:colorAccent">#1F5F6B</item>
    </style>
</resources>
