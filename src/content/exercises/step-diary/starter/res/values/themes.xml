<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="android:Theme.Material.Light.DarkActionBar">
        <item name="android:colorPrimary">#C2571A</item>
        <item name="android:colorPrimaryDark">#8B3E12</item>
        <item name="android:colorAccent">#C2571A</item>
    </style>
</resources>
