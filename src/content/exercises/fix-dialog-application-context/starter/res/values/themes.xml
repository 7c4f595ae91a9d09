<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="android:Theme.Material.Light.DarkActionBar">
        <item name="android:colorPrimary">#A5305B</item>
        <item name="android:colorPrimaryDark">#772342</item>
        <item name="android:colorAccent">#A5305B</item>
    </style>
</resources>
