<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="android:Theme.Material.Light.DarkActionBar">
        <item name="android:colorPrimary">#3E4A89</item>
        <item name="android:colorPrimaryDark">#2C3562</item>
        <item name="android:colorAccent">#3E4A89</item>
    </style>
</resources>
