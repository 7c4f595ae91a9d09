<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="android:Theme.Material.Light.DarkActionBar">
        <item name="android:colorPrimary">#455A64</item>
        <item name="android:colorPrimaryDark">#314048</item>
        <item name="android:colorAccent">#455A64</item>
    </style>
</resources>
