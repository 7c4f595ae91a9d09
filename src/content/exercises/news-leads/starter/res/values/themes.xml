<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="android:Theme.Material.Light.DarkActionBar">
        <item name="android:colorPrimary">#22303C</item>
        <item name="android:colorPrimaryDark">#18222B</item>
        <item name="android:colorAccent">#22303C</item>
    </style>
</resources>
