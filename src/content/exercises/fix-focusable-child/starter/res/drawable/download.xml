<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp"
    android:height="24dp"
    android:viewportWidth="24"
    android:viewportHeight="24">

    <path
        android:fillColor="#6A3FA0"
        android:pathData="M10,3 H14 V10 H18 L12,16 L6,10 H10 Z M5,18 H19 V20 H5 Z" />
</vector>
