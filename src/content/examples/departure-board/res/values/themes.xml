<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="android:Theme.Material.Light.DarkActionBar">
        <item name="android:colorPrimary">#1F2A37</item>
        <item name="android:colorPrimaryDark">#161E27</item>
        <item name="android:colorAccent">#1F2A37</item>
    </style>
</resources>
