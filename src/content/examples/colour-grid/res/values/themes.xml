<?xml version="1.0" encoding="utf-8"?>
<resources>
    <style name="AppTheme" parent="Theme.AppCompat.Light.DarkActionBar">
        <item name="colorPrimary">#3E4A89</item>
        <item name="colorPrimaryDark">#2B3466</item>
        <item name="colorAccent">#3E4A89</item>
    </style>
</resources>
