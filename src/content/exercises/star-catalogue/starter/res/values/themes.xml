<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme"
        parent="android:Theme.Material.Light.DarkActionBar">
        <item name="android:colorPrimary">#0277BD</item>
        <item name="android:colorPrimaryDark">#01579B</item>
        <item name="android:colorAccent">#0277BD</item>
    </style>
</resources>
