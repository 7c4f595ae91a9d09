<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="Theme.AppCompat.Light.DarkActionBar">
        <item name="colorPrimary">#00677F</item>
        <item name="colorPrimaryDark">#004B5D</item>
        <item name="colorAccent">#00677F</item>
    </style>
</resources>
