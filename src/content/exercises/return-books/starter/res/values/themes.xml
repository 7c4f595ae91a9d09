<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="android:Theme.Material.Light.DarkActionBar">
        <item name="android:colorPrimary">#5B4B9A</item>
        <item name="android:colorPrimaryDark">#41366E</item>
        <item name="android:colorAccent">#5B4B9A</item>
    </style>
</resources>
