<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="android:Theme.Material.Light.DarkActionBar">
        <item name="android:colorPrimary">#B4532A</item>
        <item name="android:colorPrimaryDark">#813B1E</item>
        <item name="android:colorAccent">#B4532A</item>
    </style>
</resources>
