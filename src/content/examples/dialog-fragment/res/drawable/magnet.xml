<?xml version="1.0" encoding="utf-8"?>
<vector xmlns:android="http://schemas.android.com/apk/res/android"
    android:width="24dp"
    android:height="24dp"
    android:viewportWidth="24"
    android:viewportHeight="24">

    <path
        android:fillColor="#B8481C"
        android:pathData="M12,6 A6,6 0 1 1 12,18 A6,6 0 1 1 12,6 Z" />
</vector>
