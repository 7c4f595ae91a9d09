<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="26dp"
    android:height="26dp"
    android:viewportWidth="24"
    android:viewportHeight="24">

    <path
        android:fillColor="#FFFFFF"
        android:pathData="M8,5 L20,2.5 V16 a3,3 0 1 1 -2,-2.8 V7 L10,8.7 V18.5 a3,3 0 1 1 -2,-2.8 Z" />
</vector>
