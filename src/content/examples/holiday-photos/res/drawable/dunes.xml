<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="160dp"
    android:height="90dp"
    android:viewportWidth="160"
    android:viewportHeight="90">

    <path
        android:fillColor="#FAD7A0"
        android:pathData="M0,0 H160 V90 H0 Z" />

    <path
        android:fillColor="#E8632B"
        android:pathData="M86,24 a15,15 0 1 0 0.1,0 Z" />

    <path
        android:fillColor="#D99A4E"
        android:pathData="M0,58 Q50,36 100,56 T160,50 V90 H0 Z" />

    <path
        android:fillColor="#A9672F"
        android:pathData="M0,80 Q90,50 160,72 V90 H0 Z" />
</vector>
