<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="Theme.AppCompat.Light.DarkActionBar">
        <item name="colorPrimary">#37306B</item>
        <item name="colorPrimaryDark">#25204D</item>
        <item name="colorAccent">#37306B</item>
    </style>
</resources>
