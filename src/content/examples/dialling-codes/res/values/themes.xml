<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="android:Theme.Material.Light.DarkActionBar">
        <item name="android:colorPrimary">#00677F</item>
        <item name="android:colorPrimaryDark">#004A5B</item>
        <item name="android:colorAccent">#00677F</item>
    </style>
</resources>
