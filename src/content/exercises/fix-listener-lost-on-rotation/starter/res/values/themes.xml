<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="Theme.AppCompat.Light.DarkActionBar">
        <item name="colorPrimary">#0B6E99</item>
        <item name="colorPrimaryDark">#084F6E</item>
        <item name="colorAccent">#0B6E99</item>
    </style>
</resources>
