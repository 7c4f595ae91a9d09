<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="android:Theme.Material.Light.DarkActionBar">
        <item name="android:colorPrimary">#A8480F</item>
        <item name="android:colorPrimaryDark">#78330A</item>
        <item name="android:colorAccent">#A8480F</item>
    </style>
</resources>
