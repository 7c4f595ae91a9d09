<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="32dp"
    android:height="32dp"
    android:viewportWidth="24"
    android:viewportHeight="24">

    <path
        android:fillColor="#9CC5AE"
        android:pathData="M10,20 L17,8 L24,20 Z" />

    <path
        android:fillColor="#2F6B4F"
        android:pathData="M0,20 L9,4 L18,20 Z" />
</vector>
