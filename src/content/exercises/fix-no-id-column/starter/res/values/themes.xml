<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="android:Theme.Material.Light.DarkActionBar">
        <item name="android:colorPrimary">#5B3A82</item>
        <item name="android:colorPrimaryDark">#422A5E</item>
        <item name="android:colorAccent">#5B3A82</item>
    </style>
</resources>
