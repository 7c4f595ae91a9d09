<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="android:Theme.Material.Light.DarkActionBar">
        <item name="android:colorPrimary">#A32638</item>
        <item name="android:colorPrimaryDark">#751B28</item>
        <item name="android:colorAccent">#A32638</item>
    </style>
</resources>
