<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme"
        parent="android:Theme.Material.Light.DarkActionBar">
        <item name="android:colorPrimary">#01579B</item>
        <item name="android:colorPrimaryDark">#003C6C</item>
        <item name="android:colorAccent">#01579B</item>
    </style>
</resources>
