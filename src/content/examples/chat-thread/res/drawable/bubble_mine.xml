<?xml version="1.0" encoding="utf-8"?>
<shape xmlns:android="http://schemas.android.com/apk/res/android">
    <solid android:color="#4B3FA8" />
    <corners android:radius="18dp" />
</shape>
