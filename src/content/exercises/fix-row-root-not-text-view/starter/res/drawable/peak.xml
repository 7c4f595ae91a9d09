<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp"
    android:height="24dp"
    android:viewportWidth="24"
    android:viewportHeight="24">

    <path
        android:fillColor="#4E6B31"
        android:pathData="M1,20 L9,5 L14,14 L17,10 L23,20 Z" />
</vector>
