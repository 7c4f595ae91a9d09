<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp"
    android:height="24dp"
    android:viewportWidth="24"
    android:viewportHeight="24">

    <path
        android:fillColor="#01579B"
        android:pathData="M4,2 H6 V22 H4 Z" />
    <path
        android:fillColor="#EF6C00"
        android:pathData="M7,3 L21,6 V10 L7,13 Z" />
    <path
        android:fillColor="#FFE0B2"
        android:pathData="M11,3.9 L15,4.7 V11.3 L11,12.1 Z" />
</vector>
