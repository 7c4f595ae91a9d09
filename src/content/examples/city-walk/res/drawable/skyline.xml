<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="120dp"
    android:height="60dp"
    android:viewportWidth="48"
    android:viewportHeight="24">

    <path
        android:fillColor="#D9A27E"
        android:pathData="M0,24 V14 L6,9 L12,14 V24 Z M34,24 V16 a7,7 0 0 1 14,0 V24 Z" />

    <path
        android:fillColor="#8A4B2D"
        android:pathData="M13,24 V7 L17,0 L21,7 V24 Z M22,24 V15 L27.5,11 L33,15 V24 Z" />
</vector>
