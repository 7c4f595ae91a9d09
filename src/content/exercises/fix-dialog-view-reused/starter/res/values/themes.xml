<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="android:Theme.Material.Light.DarkActionBar">
        <item name="android:colorPrimary">#23613A</item>
        <item name="android:colorPrimaryDark">#19462A</item>
        <item name="android:colorAccent">#23613A</item>
    </style>
</resources>
