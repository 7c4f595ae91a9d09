<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="android:Theme.Material.Light.DarkActionBar">
        <item name="android:colorPrimary">#8D4E00</item>
        <item name="android:colorPrimaryDark">#663800</item>
        <item name="android:colorAccent">#8D4E00</item>
    </style>
</resources>
