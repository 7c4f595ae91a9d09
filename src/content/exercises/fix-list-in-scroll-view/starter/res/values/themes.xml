<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="android:Theme.Material.Light.DarkActionBar">
        <item name="android:colorPrimary">#8A6414</item>
        <item name="android:colorPrimaryDark">#63480E</item>
        <item name="android:colorAccent">#8A6414</item>
    </style>
</resources>
