<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="android:Theme.Material.Light.DarkActionBar">
        <item name="android:colorPrimary">#C2501A</item>
        <item name="android:colorPrimaryDark">#8B3912</item>
        <item name="android:colorAccent">#C2501A</item>
    </style>
</resources>
