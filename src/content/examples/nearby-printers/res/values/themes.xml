<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="Theme.AppCompat.Light.DarkActionBar">
        <item name="colorPrimary">#3949AB</item>
        <item name="colorPrimaryDark">#29347B</item>
        <item name="colorAccent">#3949AB</item>
    </style>
</resources>
