<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="Theme.AppCompat.Light.DarkActionBar">
        <item name="colorPrimary">#2E6B3F</item>
        <item name="colorPrimaryDark">#1F4E2C</item>
        <item name="colorAccent">#2E6B3F</item>
    </style>
</resources>
