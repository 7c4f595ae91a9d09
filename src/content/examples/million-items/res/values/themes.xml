<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="Theme.AppCompat.Light.DarkActionBar">
        <item name="colorPrimary">#00695C</item>
        <item name="colorPrimaryDark">#004D40</item>
        <item name="colorAccent">#00695C</item>
    </style>
</resources>
