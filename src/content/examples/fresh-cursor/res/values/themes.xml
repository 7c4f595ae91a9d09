<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="Theme.AppCompat.Light.DarkActionBar">
        <item name="colorPrimary">#3B6B35</item>
        <item name="colorPrimaryDark">#284A24</item>
        <item name="colorAccent">#3B6B35</item>
    </style>
</resources>
