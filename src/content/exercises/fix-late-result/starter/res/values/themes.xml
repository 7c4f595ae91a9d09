<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="android:Theme.Material.Light.DarkActionBar">
        <item name="android:colorPrimary">#2B6CA3</item>
        <item name="android:colorPrimaryDark">#1E4D75</item>
        <item name="android:colorAccent">#2B6CA3</item>
    </style>
</resources>
