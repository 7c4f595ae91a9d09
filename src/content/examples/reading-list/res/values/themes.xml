<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="Theme.AppCompat.Light.DarkActionBar">
        <item name="colorPrimary">#6A4FA3</item>
        <item name="colorPrimaryDark">#4E3880</item>
        <item name="colorAccent">#6A4FA3</item>
    </style>
</resources>
