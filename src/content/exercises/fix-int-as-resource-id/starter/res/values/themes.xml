<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="android:Theme.Material.Light.DarkActionBar">
        <item name="android:colorPrimary">#3B2A78</item>
        <item name="android:colorPrimaryDark">#2A1E56</item>
        <item name="android:colorAccent">#3B2A78</item>
    </style>
</resources>
