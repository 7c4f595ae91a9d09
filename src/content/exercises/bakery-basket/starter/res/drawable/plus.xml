<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp"
    android:height="24dp"
    android:viewportWidth="24"
    android:viewportHeight="24">

    <path
        android:fillColor="#6D4C41"
        android:pathData="M11,5 H13 V11 H19 V13 H13 V19 H11 V13 H5 V11 H11 Z" />
</vector>
