<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme"
        parent="android:Theme.Material.Light.DarkActionBar">
        <item name="android:colorPrimary">#BF360C</item>
        <item name="android:colorPrimaryDark">#870000</item>
        <item name="android:colorAccent">#BF360C</item>
    </style>
</resources>
