<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="android:Theme.Material.Light.DarkActionBar">
        <item name="android:colorPrimary">#263859</item>
        <item name="android:colorPrimaryDark">#1B2840</item>
        <item name="android:colorAccent">#263859</item>
    </style>
</resources>
