<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="android:Theme.Material.Light.DarkActionBar">
        <item name="android:colorPrimary">#283A74</item>
        <item name="android:colorPrimaryDark">#1C2953</item>
        <item name="android:colorAccent">#283A74</item>
    </style>
</resources>
