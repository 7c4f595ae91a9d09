<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="Theme.AppCompat.Light.DarkActionBar">
        <item name="colorPrimary">#B8481C</item>
        <item name="colorPrimaryDark">#8F3411</item>
        <item name="colorAccent">#B8481C</item>
    </style>
</resources>
