<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp"
    android:height="24dp"
    android:viewportWidth="24"
    android:viewportHeight="24">

    <path
        android:fillColor="#A14A1F"
        android:pathData="M3,3 H21 V21 H3 Z M5,5 V19 H19 V5 Z" />
</vector>
