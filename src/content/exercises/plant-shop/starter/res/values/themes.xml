<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="android:Theme.Material.Light.DarkActionBar">
        <item name="android:colorPrimary">#3B6B35</item>
        <item name="android:colorPrimaryDark">#2A4D26</item>
        <item name="android:colorAccent">#3B6B35</item>
    </style>
</resources>
