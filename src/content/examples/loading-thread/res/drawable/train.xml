<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp"
    android:height="24dp"
    android:viewportWidth="24"
    android:viewportHeight="24">

    <path
        android:fillColor="#8A3B12"
        android:pathData="M8,2 h8 q3,0 3,3 v14 h-14 v-14 q0,-3 3,-3 Z" />
    <path
        android:fillColor="#8A3B12"
        android:pathData="M8,19 H10 L8,22 H6 Z M14,19 H16 L18,22 H16 Z" />
    <path
        android:fillColor="#FFFFFF"
        android:pathData="M7,5 h10v6H7Z M7,14 h3v2H7Z M14,14 h3v2h-3Z" />
</vector>
