<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="android:Theme.Material.Light.DarkActionBar">
        <item name="android:colorPrimary">#6B4A2B</item>
        <item name="android:colorPrimaryDark">#4D351F</item>
        <item name="android:colorAccent">#6B4A2B</item>
    </style>
</resources>
