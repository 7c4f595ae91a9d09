<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="android:Theme.Material.Light.DarkActionBar">
        <item name="android:colorPrimary">#5D4037</item>
        <item name="android:colorPrimaryDark">#422E27</item>
        <item name="android:colorAccent">#5D4037</item>
    </style>
</resources>
