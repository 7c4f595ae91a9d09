<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme"
        parent="android:Theme.Material.Light.DarkActionBar">
        <item name="android:colorPrimary">#00695C</item>
        <item name="android:colorPrimaryDark">#004D40</item>
        <item name="android:colorAccent">#00695C</item>
    </style>
</resources>
