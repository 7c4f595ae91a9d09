<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme"
        parent="android:Theme.Material.Light.DarkActionBar">
        <item name="android:colorPrimary">#4E342E</item>
        <item name="android:colorPrimaryDark">#321911</item>
        <item name="android:colorAccent">#4E342E</item>
    </style>
</resources>
