<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="android:Theme.Material.Light.DarkActionBar">
        <item name="android:colorPrimary">#8E3B62</item>
        <item name="android:colorPrimaryDark">#662A46</item>
        <item name="android:colorAccent">#8E3B62</item>
    </style>
</resources>
