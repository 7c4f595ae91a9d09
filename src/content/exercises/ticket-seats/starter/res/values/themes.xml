<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="Theme.AppCompat.Light.DarkActionBar">
        <item name="colorPrimary">#6A1B4D</item>
        <item name="colorPrimaryDark">#4A1035</item>
        <item name="colorAccent">#6A1B4D</item>
    </style>
</resources>
