<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="android:Theme.Material.Light.DarkActionBar">
        <item name="android:colorPrimary">#94600A</item>
        <item name="android:colorPrimaryDark">#6B4507</item>
        <item name="android:colorAccent">#94600A</item>
    </style>
</resources>
