<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme"
        parent="android:Theme.Material.Light.DarkActionBar">
        <item name="android:colorPrimary">#283593</item>
        <item name="android:colorPrimaryDark">#1A237E</item>
        <item name="android:colorAccent">#283593</item>
    </style>
</resources>
