<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="android:Theme.Material.Light.DarkActionBar">
        <item name="android:colorPrimary">#1D4E89</item>
        <item name="android:colorPrimaryDark">#143862</item>
        <item name="android:colorAccent">#1D4E89</item>
    </style>
</resources>
