<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="Theme.AppCompat.Light.DarkActionBar">
        <item name="colorPrimary">#8A3B12</item>
        <item name="colorPrimaryDark">#662A0B</item>
        <item name="colorAccent">#8A3B12</item>
    </style>
</resources>
