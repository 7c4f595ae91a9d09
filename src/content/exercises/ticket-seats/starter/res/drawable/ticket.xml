<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp"
    android:height="24dp"
    android:viewportWidth="24"
    android:viewportHeight="24">

    <path
        android:fillColor="#AD4F86"
        android:pathData="M2,6 H22 V10 A2,2 0 0 0 22,14 V18 H2 V14 A2,2 0 0 0 2,10 Z" />
</vector>
