<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="Theme.AppCompat.Light.DarkActionBar">
        <item name="colorPrimary">#00796B</item>
        <item name="colorPrimaryDark">#005B4F</item>
        <item name="colorAccent">#00796B</item>
    </style>
</resources>
