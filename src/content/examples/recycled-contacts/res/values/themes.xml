<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="Theme.AppCompat.Light.DarkActionBar">
        <item name="colorPrimary">#1F5FAE</item>
        <item name="colorPrimaryDark">#164784</item>
        <item name="colorAccent">#1F5FAE</item>
    </style>
</resources>
