<?xml version="1.0" encoding="utf-8"?>
<shape xmlns:android="http://schemas.android.com/apk/res/android">
    <solid android:color="#1F2A37" />
    <corners android:radius="6dp" />
</shape>
