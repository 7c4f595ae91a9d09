<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp"
    android:height="24dp"
    android:viewportWidth="24"
    android:viewportHeight="24">

    <path
        android:fillColor="#C58A3D"
        android:pathData="M6,2 L18,2 L18,22 L12,17 L6,22 Z" />
</vector>
