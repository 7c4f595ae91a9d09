<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="android:Theme.Material.Light.DarkActionBar">
        <item name="android:colorPrimary">#A14A1F</item>
        <item name="android:colorPrimaryDark">#733516</item>
        <item name="android:colorAccent">#A14A1F</item>
    </style>
</resources>
