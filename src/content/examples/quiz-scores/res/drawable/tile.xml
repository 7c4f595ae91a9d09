<?xml version="1.0" encoding="utf-8"?>
<shape xmlns:android="http://schemas.android.com/apk/res/android">
    <solid android:color="#E6E5F8" />
    <corners android:radius="10dp" />
</shape>
