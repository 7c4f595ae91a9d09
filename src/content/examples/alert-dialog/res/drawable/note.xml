<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp"
    android:height="24dp"
    android:viewportWidth="24"
    android:viewportHeight="24">

    <path
        android:fillColor="#4DB6AC"
        android:pathData="M5,3 H14 V8 H19 V21 H5 Z M15.5,3 L19,6.5 H15.5 Z" />
</vector>
