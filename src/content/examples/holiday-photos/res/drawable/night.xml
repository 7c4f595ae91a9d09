<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="160dp"
    android:height="90dp"
    android:viewportWidth="160"
    android:viewportHeight="90">

    <path
        android:fillColor="#1F2A55"
        android:pathData="M0,0 H160 V90 H0 Z" />

    <path
        android:fillColor="#F6EFC7"
        android:pathData="M100,14 a9,9 0 1 0 0.1,0 Z" />

    <path
        android:fillColor="#24493F"
        android:pathData="M0,62 Q80,50 160,64 V90 H0 Z" />

    <path
        android:fillColor="#F2A541"
        android:pathData="M50,64 L68,38 L86,64 Z" />
</vector>
