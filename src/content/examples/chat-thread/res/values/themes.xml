<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="android:Theme.Material.Light.DarkActionBar">
        <item name="android:colorPrimary">#4B3FA8</item>
        <item name="android:colorPrimaryDark">#362D78</item>
        <item name="android:colorAccent">#4B3FA8</item>
    </style>
</resources>
