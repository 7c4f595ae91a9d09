<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme"
        parent="android:Theme.Material.Light.DarkActionBar">
        <item name="android:colorPrimary">#AD1457</item>
        <item name="android:colorPrimaryDark">#78002E</item>
        <item name="android:colorAccent">#AD1457</item>
    </style>
</resources>
