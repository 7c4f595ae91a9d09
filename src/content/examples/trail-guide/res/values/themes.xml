<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="android:Theme.Material.Light.DarkActionBar">
        <item name="android:colorPrimary">#2F5D46</item>
        <item name="android:colorPrimaryDark">#214232</item>
        <item name="android:colorAccent">#2F5D46</item>
    </style>
</resources>
