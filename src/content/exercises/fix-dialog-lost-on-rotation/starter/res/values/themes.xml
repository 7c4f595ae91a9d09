<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="Theme.AppCompat.Light.DarkActionBar">
        <item name="colorPrimary">#20509E</item>
        <item name="colorPrimaryDark">#173A72</item>
        <item name="colorAccent">#20509E</item>
    </style>
</resources>
