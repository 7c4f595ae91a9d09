<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="android:Theme.Material.Light.DarkActionBar">
        <item name="android:colorPrimary">#A85A1B</item>
        <item name="android:colorPrimaryDark">#784013</item>
        <item name="android:colorAccent">#A85A1B</item>
    </style>
</resources>
