<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="Theme.AppCompat.Light.DarkActionBar">
        <item name="colorPrimary">#2C4F63</item>
        <item name="colorPrimaryDark">#203947</item>
        <item name="colorAccent">#2C4F63</item>
    </style>
</resources>
