<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="android:Theme.Material.Light.DarkActionBar">
        <item name="android:colorPrimary">#2E6B4E</item>
        <item name="android:colorPrimaryDark">#214D38</item>
        <item name="android:colorAccent">#2E6B4E</item>
    </style>
</resources>
