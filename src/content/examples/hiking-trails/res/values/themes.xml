<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="android:Theme.Material.Light.DarkActionBar">
        <item name="android:colorPrimary">#2F6B4F</item>
        <item name="android:colorPrimaryDark">#214D38</item>
        <item name="android:colorAccent">#2F6B4F</item>
    </style>
</resources>
