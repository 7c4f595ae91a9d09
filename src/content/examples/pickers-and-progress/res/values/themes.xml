<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="Theme.AppCompat.Light.DarkActionBar">
        <item name="colorPrimary">#01669B</item>
        <item name="colorPrimaryDark">#014A72</item>
        <item name="colorAccent">#01669B</item>
    </style>
</resources>
