<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="android:Theme.Material.Light.DarkActionBar">
        <item name="android:colorPrimary">#01669B</item>
        <item name="android:colorPrimaryDark">#00496F</item>
        <item name="android:colorAccent">#01669B</item>
    </style>
</resources>
