<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="36dp"
    android:height="36dp"
    android:viewportWidth="24"
    android:viewportHeight="24">

    <path
        android:fillColor="#1F5F6B"
        android:pathData="M1,20 L9,5 L14,14 L17,10 L23,20 Z" />
    <path
        android:fillColor="#BFE3EA"
        android:pathData="M9,5 L11.8,10 L10,9.4 L8.4,11 L6.6,9.5 Z" />
</vector>
