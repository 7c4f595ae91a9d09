<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="Theme.AppCompat.Light.DarkActionBar">
        <item name="colorPrimary">#1F5F6B</item>
        <item name="colorPrimaryDark">#14414A</item>
        <item name="colorAccent">#1F5F6B</item>
    </style>
</resources>
