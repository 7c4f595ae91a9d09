<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="android:Theme.Material.Light.DarkActionBar">
        <item name="android:colorPrimary">#6D4C41</item>
        <item name="android:colorPrimaryDark">#4E342E</item>
        <item name="android:colorAccent">#6D4C41</item>
    </style>
</resources>
