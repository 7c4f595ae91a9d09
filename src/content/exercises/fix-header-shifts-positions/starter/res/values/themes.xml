<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="android:Theme.Material.Light.DarkActionBar">
        <item name="android:colorPrimary">#6D4326</item>
        <item name="android:colorPrimaryDark">#4E301B</item>
        <item name="android:colorAccent">#6D4326</item>
    </style>
</resources>
