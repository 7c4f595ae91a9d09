<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="Theme.AppCompat.Light.DarkActionBar">
        <item name="colorPrimary">#455A64</item>
        <item name="colorPrimaryDark">#2F3F47</item>
        <item name="colorAccent">#455A64</item>
    </style>
</resources>
