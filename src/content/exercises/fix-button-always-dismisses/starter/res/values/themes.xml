<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="android:Theme.Material.Light.DarkActionBar">
        <item name="android:colorPrimary">#BF4318</item>
        <item name="android:colorPrimaryDark">#8A3011</item>
        <item name="android:colorAccent">#BF4318</item>
    </style>
</resources>
