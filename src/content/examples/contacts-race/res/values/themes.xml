<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="Theme.AppCompat.Light.DarkActionBar">
        <item name="colorPrimary">#24455C</item>
        <item name="colorPrimaryDark">#182F40</item>
        <item name="colorAccent">#24455C</item>
    </style>
</resources>
