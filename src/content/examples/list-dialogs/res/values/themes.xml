<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="Theme.AppCompat.Light.DarkActionBar">
        <item name="colorPrimary">#B3261E</item>
        <item name="colorPrimaryDark">#8C1D18</item>
        <item name="colorAccent">#B3261E</item>
    </style>
</resources>
