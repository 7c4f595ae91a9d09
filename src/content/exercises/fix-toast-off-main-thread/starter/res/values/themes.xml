<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="android:Theme.Material.Light.DarkActionBar">
        <item name="android:colorPrimary">#00727A</item>
        <item name="android:colorPrimaryDark">#005258</item>
        <item name="android:colorAccent">#00727A</item>
    </style>
</resources>
