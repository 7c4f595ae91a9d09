<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="160dp"
    android:height="90dp"
    android:viewportWidth="160"
    android:viewportHeight="90">

    <path
        android:fillColor="#D6F0F5"
        android:pathData="M0,0 H160 V90 H0 Z" />

    <path
        android:fillColor="#1B8FA8"
        android:pathData="M0,54 H160 V90 H0 Z" />

    <path
        android:fillColor="#FFFFFF"
        android:pathData="M81,18 L100,50 H81 Z M78,26 V50 H64 Z" />

    <path
        android:fillColor="#C8452D"
        android:pathData="M60,52 H104 L97,60 H67 Z" />
</vector>
