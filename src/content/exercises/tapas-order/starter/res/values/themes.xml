<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="android:Theme.Material.Light.DarkActionBar">
        <item name="android:colorPrimary">#A3302A</item>
        <item name="android:colorPrimaryDark">#75221E</item>
        <item name="android:colorAccent">#A3302A</item>
    </style>
</resources>
