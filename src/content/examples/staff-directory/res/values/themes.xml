<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="android:Theme.Material.Light.DarkActionBar">
        <item name="android:colorPrimary">#35507A</item>
        <item name="android:colorPrimaryDark">#263957</item>
        <item name="android:colorAccent">#35507A</item>
    </style>
</resources>
