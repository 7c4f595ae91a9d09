<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="160dp"
    android:height="90dp"
    android:viewportWidth="160"
    android:viewportHeight="90">

    <path
        android:fillColor="#BFE0F2"
        android:pathData="M0,0 H160 V90 H0 Z" />

    <path
        android:fillColor="#8AA6C1"
        android:pathData="M70,90 L122,30 L160,70 V90 Z" />

    <path
        android:fillColor="#4A6484"
        android:pathData="M0,90 V72 L72,16 L140,90 Z" />

    <path
        android:fillColor="#FFFFFF"
        android:pathData="M72,16 L87,32 L76,29 L68,36 L54,30 Z" />
</vector>
