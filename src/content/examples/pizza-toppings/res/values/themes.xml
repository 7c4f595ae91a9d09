<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="android:Theme.Material.Light.DarkActionBar">
        <item name="android:colorPrimary">#B3261E</item>
        <item name="android:colorPrimaryDark">#801B15</item>
        <item name="android:colorAccent">#B3261E</item>
    </style>
</resources>
