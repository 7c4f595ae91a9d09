<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="96dp"
    android:height="96dp"
    android:viewportWidth="24"
    android:viewportHeight="24">

    <path
        android:fillColor="#BFDDE2"
        android:pathData="M12,2 L21,6.5 L12,11 L3,6.5 Z" />

    <path
        android:fillColor="#6FAAB5"
        android:pathData="M3,7.5 L11.5,11.8 V22 L3,17.7 Z" />

    <path
        android:fillColor="#1F5F6B"
        android:pathData="M21,7.5 L12.5,11.8 V22 L21,17.7 Z" />
</vector>
